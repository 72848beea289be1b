export const id = 644;
export const ids = [644];
export const modules = {

/***/ 66644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48124);
/* harmony import */ var _values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83657);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6926);
/* harmony import */ var _letter_case_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11174);




const ELLIPSIS = '...';
const CONNECTOR = `-_${_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .SPACE */ .t6}`;
const functions = {
    title: byCharacter((character, previous) => (endsWord(previous) ? (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .titleCharacter */ .Ap)(character) : character)),
    untitle: byCharacter((character, previous) => ((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isSpace */ .xC)(previous) ? (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .lowerCharacter */ .hG)(character) : character)),
    swapcase: byCharacter((character, previous) => {
        if (/[\p{Lu}\p{Lt}]/u.test(character))
            return (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .lowerCharacter */ .hG)(character);
        if (!/\p{Ll}/u.test(character))
            return character;
        return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isSpace */ .xC)(previous) ? (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .titleCharacter */ .Ap)(character) : (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .upperCharacter */ .M_)(character);
    }),
    initials: byCharacter((character, previous) => ((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isSpace */ .xC)(previous) && !(0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isSpace */ .xC)(character) ? character : '')),
    nospace: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, new RegExp(`[${_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .SPACE */ .t6}]+`, 'g'), budget, () => '')),
    camelcase: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, { budget }) => camelCase(text, budget)),
    snakecase: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, { budget }) => separateWords(text, '_', budget)),
    kebabcase: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, { budget }) => separateWords(text, '-', budget)),
    abbrev: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['int', 'string'], (width, text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .editBytes */ .gt)(text, budget, (bytes) => abbreviate(bytes, 0, width))),
    abbrevboth: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['int', 'int', 'string'], (offset, width, text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .editBytes */ .gt)(text, budget, (bytes) => abbreviate(bytes, offset, width))),
    wrap: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['int', 'string'], (width, text, { budget }) => wrap(text, { width, lineBreak: '\n', cutsWords: false }, budget)),
    wrapWith: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['int', 'string', 'string'], (width, lineBreak, text, { budget }) => wrap(text, { width, lineBreak: lineBreak || '\n', cutsWords: true }, budget)),
};
/** Changes each character, knowing the one before it. The first follows a space. */
function byCharacter(change) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        budget.step(text.length / 2);
        const result = new _values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .TextBuilder */ .tW(budget);
        let previous = ' ';
        for (const character of (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutStrayBytes */ .jO)(text, budget)) {
            result.add(change(character, previous));
            previous = character;
        }
        return result.toString();
    });
}
function endsWord(character) {
    return character < '\x80' ? /\W/.test(character) : (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isSpace */ .xC)(character);
}
/** The last connector before each word goes, except before the first. */
function camelCase(text, budget) {
    budget.scanText(text.length);
    const start = text.search(new RegExp(`[^${CONNECTOR}]`));
    if (start < 0)
        return text;
    const words = new RegExp(`(?:^|[${CONNECTOR}])([^${CONNECTOR}])|[^${CONNECTOR}]{1,999}`, 'gu');
    const joined = (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text.slice(start), words, budget, ([letters, initial]) => initial === undefined ? (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .lower */ .ib)(letters, budget) : (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .upperCharacter */ .M_)(initial));
    return text.slice(0, start) + joined;
}
/** One letter for each kind of character: connector, punctuation, upper case, other letter, number, or other. */
function kindOf(character) {
    if (character === '-' || character === '_')
        return 'c';
    if ((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isSpace */ .xC)(character))
        return 's';
    if (/\p{P}/u.test(character))
        return 'p';
    if (/\p{Lu}/u.test(character))
        return 'U';
    if (/\p{N}/u.test(character))
        return 'n';
    return /(?![\u4e00-\u9fcc\u3400-\u4d85\u{20000}-\u{2b81d}])[\p{L}\p{Cs}]/u.test(character) ? 'l' : 'o';
}
/** Over the kinds. A number belongs to the word before it (`v2`), unless letters follow (`http_2xx`). */
const WORD = /[cs]+|p[pc]*|n+l[nl]*|n+|(?:Ul+|U+(?!l)|l+|o+)(?:n+(?![nl]))?/g;
function separateWords(text, separator, budget) {
    budget.step(text.length);
    const characters = [...text];
    let afterWord = false;
    return (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(characters.map(kindOf).join(''), WORD, budget, ({ 0: kinds, index }) => {
        const word = characters.slice(index, index + kinds.length).join('');
        const needsSeparator = afterWord;
        afterWord = !/^[csp]/.test(kinds);
        if (!afterWord)
            return kinds.startsWith('p') ? word : separator.repeat(kinds.length);
        return (needsSeparator ? separator : '') + (kinds.startsWith('U') ? lowerCapitals(word) : word);
    });
}
function lowerCapitals(word) {
    return word.replace(/\p{Lu}/gu, _letter_case_js__WEBPACK_IMPORTED_MODULE_3__/* .lowerCharacter */ .hG);
}
/** At most `width` bytes that show the text from about `offset`. */
function abbreviate(text, offset, width) {
    const room = width - ELLIPSIS.length;
    if (room < 1 || (offset > 0 && room <= ELLIPSIS.length) || text.length <= width)
        return text;
    const start = Math.min(offset, text.length - room);
    if (start <= ELLIPSIS.length + 1)
        return text.slice(0, room) + ELLIPSIS;
    return ELLIPSIS + (start + room < text.length ? abbreviate(text.slice(start), 0, room) : text.slice(start));
}
/** Breaks at spaces only, and counts bytes. A line break in the text does not restart the count. */
function wrap(text, { width, lineBreak, cutsWords }, budget) {
    budget.scanText(text.length);
    const room = Math.max(width, 1);
    const lines = [];
    let rest = (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .toByteString */ .pv)(text, budget);
    while (rest.length > room) {
        if (rest.startsWith(' ')) {
            rest = rest.slice(1);
            continue;
        }
        budget.step();
        const space = rest.lastIndexOf(' ', room);
        const end = space >= 0 ? space : cutsWords ? room : rest.indexOf(' ');
        if (end < 0)
            break;
        lines.push(rest.slice(0, end));
        rest = rest.slice(rest[end] === ' ' ? end + 1 : end);
    }
    return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .fromByteString */ .qL)((0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .joinTexts */ .B5)([...lines, rest], (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .toByteString */ .pv)(lineBreak, budget), budget), budget);
}


/***/ })

};
