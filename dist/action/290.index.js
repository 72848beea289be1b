export const id = 290;
export const ids = [290];
export const modules = {

/***/ 76290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99301);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6926);
/* harmony import */ var _encodings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13727);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98507);





const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const PRINTABLE = `${DIGITS}${LETTERS} !"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~`;
const STEPS_PER_DRAW = 4;
const functions = {
    randAlpha: drawing(LETTERS),
    randAlphaNum: drawing(LETTERS + DIGITS),
    randAscii: drawing(PRINTABLE),
    randNumeric: drawing(DIGITS),
    randBytes: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(['int'], (count, { budget }) => {
        budget.makeText((0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .checkCount */ .wE)(count));
        budget.step(STEPS_PER_DRAW);
        return (0,_encodings_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeBase64 */ .WG)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(count), budget);
    }),
    randInt: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(['int64', 'int64'], (least, end, { budget }) => {
        if (end <= least)
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('argument 2 must be greater than argument 1');
        budget.step(STEPS_PER_DRAW);
        // Twice the bits that the range can have leave no bias that could be measured.
        return least + (BigInt(`0x${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(16).toString('hex')}`) % (end - least));
    }),
    uuidv4: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)([], (context) => {
        context.budget.step(STEPS_PER_DRAW);
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    }),
    shuffle: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        budget.step(text.length);
        const shuffled = [];
        for (const character of text) {
            const place = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(shuffled.length + 1);
            shuffled.push(shuffled[place] ?? character);
            shuffled[place] = character;
        }
        return shuffled.join('');
    }),
};
function drawing(alphabet) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(['int'], (count, { budget }) => {
        if (count <= 0)
            return '';
        budget.makeText(count);
        budget.scanText(count);
        const codes = Buffer.alloc(count).map(() => alphabet.charCodeAt((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(alphabet.length)));
        return Buffer.from(codes).toString('latin1');
    });
}


/***/ })

};
