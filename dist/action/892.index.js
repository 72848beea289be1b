export const id = 892;
export const ids = [892];
export const modules = {

/***/ 26892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48124);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6926);
/* harmony import */ var _encodings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13727);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98507);






const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const PRINTABLE = `${DIGITS}${LETTERS} !"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~`;
const STEPS_PER_DRAW = 4;
const ADLER_MODULUS = 65_521;
const STEPS_PER_HASH = 3;
const functions = {
    randAlpha: randomText(LETTERS),
    randAlphaNum: randomText(LETTERS + DIGITS),
    randAscii: randomText(PRINTABLE),
    randNumeric: randomText(DIGITS),
    randBytes: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['int'], (count, { budget }) => {
        budget.makeText((0,_strings_js__WEBPACK_IMPORTED_MODULE_5__/* .checkCount */ .wE)(count));
        budget.step(STEPS_PER_DRAW);
        return (0,_encodings_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeBase64 */ .WG)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(count), budget);
    }),
    randInt: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['int64', 'int64'], (min, end, { budget }) => {
        if (end <= min)
            throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('argument 2 must be greater than argument 1');
        budget.step(STEPS_PER_DRAW);
        // 128 random bits for a range of at most 64 leave no measurable modulo bias.
        return min + (BigInt(`0x${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(16).toString('hex')}`) % (end - min));
    }),
    uuidv4: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)([], (context) => {
        context.budget.step(STEPS_PER_DRAW);
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    }),
    shuffle: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        budget.step(text.length);
        const shuffled = [];
        for (const character of text) {
            const place = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(shuffled.length + 1);
            shuffled.push(shuffled[place] ?? character);
            shuffled[place] = character;
        }
        return shuffled.join('');
    }),
    sha1sum: hashing('sha1'),
    sha256sum: hashing('sha256'),
    sha512sum: hashing('sha512'),
    adler32sum: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['string'], (text, { budget }) => {
        budget.scanText(text.length);
        let [low, high] = [1, 0];
        for (const byte of (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesOf */ .$$)(text, budget)) {
            low = (low + byte) % ADLER_MODULUS;
            high = (high + low) % ADLER_MODULUS;
        }
        return String(high * 0x10000 + low);
    }),
};
function randomText(alphabet) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['int'], (count, { budget }) => {
        if (count <= 0)
            return '';
        budget.makeText(count);
        budget.scanText(count);
        const codes = Buffer.alloc(count).map(() => alphabet.charCodeAt((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(alphabet.length)));
        return Buffer.from(codes).toString('latin1');
    });
}
function hashing(algorithm) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['string'], (text, { budget }) => {
        budget.step(STEPS_PER_HASH);
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesOf */ .$$)(text, budget)).digest('hex');
    });
}


/***/ })

};
