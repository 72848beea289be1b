export const id = 949;
export const ids = [949];
export const modules = {

/***/ 7508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ painter)
/* harmony export */ });
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
function painter(settings) {
    return (colour, text) => (settings.colour && colour !== undefined ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text);
}


/***/ }),

/***/ 5949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   terminalProblem: () => (/* binding */ terminalProblem)
/* harmony export */ });
/* unused harmony export quoteSource */
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _colour_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7508);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);



const EXCERPT_WIDTH = 160;
const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' };
/** A problem as a compiler prints one, with no newline at the end. */
function terminalProblem(problem, severity, settings) {
    const { message, at, set, hint } = problem;
    const paint = (0,_colour_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C)(settings);
    const label = paint(SEVERITY_COLOURS[severity], `${severity}:`);
    const place = at === undefined ? '' : `${paint('bold', (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(at)))}: `;
    const [first = '', ...rest] = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(message).map(_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK);
    const details = [
        ...rest,
        ...(at === undefined ? [] : quoteSource(at)),
        ...(set === undefined ? [] : [paint('dim', `in resource set ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(set)}`)]),
        ...(at?.via === undefined ? [] : [paint('dim', `included at ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(at.via))}`)]),
        ...(hint === undefined ? [] : (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(`${paint('cyan', 'hint:')} ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(hint).map(_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK).join('\n')}`)),
    ];
    return [`${label} ${place}${first}`, ...details.map((line) => `  ${line}`)].join('\n');
}
/** The faulty line, and a caret under its column. A long line is cut around the caret. */
function quoteSource({ excerpt, line, column }) {
    if (excerpt === undefined)
        return [];
    const text = excerpt.trimEnd();
    const offset = Math.min((column ?? 1) - 1, text.length);
    const start = text.length <= EXCERPT_WIDTH ? 0 : Math.max(0, offset - EXCERPT_WIDTH / 2);
    const gutter = String(line ?? '');
    const quoted = `${gutter} | ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerptOf */ .zU)(text, start, start + EXCERPT_WIDTH))}`;
    if (column === undefined)
        return [quoted];
    const lead = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerptOf */ .zU)(text.slice(0, offset), start, offset));
    return [quoted, `${' '.repeat(gutter.length)} | ${' '.repeat(Array.from(lead).length)}^`];
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   zU: () => (/* binding */ excerptOf)
/* harmony export */ });
// Controls, lone surrogates, and what is invisible or turns the direction of text. Tabs and newlines are not among them.
const HIDDEN = /[^\P{C}\t\n]|[^\P{Z} ]/gu;
/** Spells out every character that a terminal would obey or a reader could not see. */
function visible(text) {
    return text.replace(HIDDEN, (character) => {
        if (character === '\r')
            return '␍';
        const code = (character.codePointAt(0) ?? 0).toString(16);
        return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
    });
}
function oneLine(text) {
    return visible(text.replace(/\r?\n|\t/g, ' '));
}
/** The lines of a message or a log, where CRLF is just a line's end. */
function linesOf(text) {
    return text.trimEnd().split(/\r?\n/);
}
/** A part of `text`, with `…` where more was cut off. Never halves a surrogate pair. */
function excerptOf(text, start, end) {
    const boundary = (index) => ((text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index);
    const part = text.slice(boundary(Math.max(0, start)), boundary(end));
    return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`;
}
function clip(text, length) {
    return excerptOf(text, 0, length);
}
/** `2,000`, without the cost of loading Intl. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** The first `most` of `items`, and how many more there are. */
function listSome(items, most, spell = String, separator = ', ') {
    const rest = items.length > most ? ` and ${formatCount(items.length - most)} more` : '';
    const named = items.slice(0, most).map((item) => spell(item));
    return named.join(separator) + rest;
}


/***/ })

};
