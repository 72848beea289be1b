export const id = 857;
export const ids = [857];
export const modules = {

/***/ 5857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8124);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6926);



const ADLER_MODULUS = 65_521;
const STEPS_PER_HASH = 3;
const functions = {
    sha1sum: hashing('sha1'),
    sha256sum: hashing('sha256'),
    sha512sum: hashing('sha512'),
    adler32sum: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(['string'], (text, { budget }) => {
        budget.scanText(text.length);
        let [low, high] = [1, 0];
        for (const byte of (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$$)(text, budget)) {
            low = (low + byte) % ADLER_MODULUS;
            high = (high + low) % ADLER_MODULUS;
        }
        return String(high * 0x10000 + low);
    }),
};
function hashing(algorithm) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(['string'], (text, { budget }) => {
        budget.step(STEPS_PER_HASH);
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$$)(text, budget)).digest('hex');
    });
}


/***/ })

};
