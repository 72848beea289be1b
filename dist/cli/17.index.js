export const id = 17;
export const ids = [17];
export const modules = {

/***/ 4017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9301);
/* harmony import */ var _conversions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5476);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6926);
/* harmony import */ var _maths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4570);




const QUOTIENT_PLACES = 16;
const STEPS_PER_OPERATION = 3;
const functions = {
    addf: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['...any'], (terms, context) => fold([0, ...terms], add, context)),
    add1f: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any'], (term, context) => fold([1, term], add, context)),
    subf: overDecimals((a, b) => add(a, { ...b, digits: -b.digits })),
    mulf: overDecimals((a, b) => ({ digits: a.digits * b.digits, exponent: a.exponent + b.exponent })),
    divf: overDecimals(divide),
};
function overDecimals(operation) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any', '...any'], (first, rest, context) => fold([first, ...rest], operation, context));
}
function fold(values, operation, context) {
    // Each operation may lengthen the digits that the next one works on.
    context.budget.step(STEPS_PER_OPERATION * values.length ** 2);
    const { digits, exponent } = values.map((value) => decimalOf((0,_conversions_js__WEBPACK_IMPORTED_MODULE_1__/* .toFloat */ .SP)(value, context))).reduce(operation);
    return Number(`${digits}e${exponent}`);
}
function decimalOf(number) {
    if (!Number.isFinite(number))
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_0__/* .CallError */ .RA('cannot compute with infinity or NaN');
    const [mantissa = '', exponent] = number.toExponential().split('e');
    const [whole = '', fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
function digitsAt({ digits, exponent }, lowerExponent) {
    return digits * 10n ** BigInt(exponent - lowerExponent);
}
function add(a, b) {
    const exponent = Math.min(a.exponent, b.exponent);
    return { digits: digitsAt(a, exponent) + digitsAt(b, exponent), exponent };
}
function divide(a, b) {
    const exponent = Math.min(a.exponent, b.exponent);
    const twice = (2n * digitsAt(a, exponent - QUOTIENT_PLACES)) / (0,_maths_js__WEBPACK_IMPORTED_MODULE_3__/* .divisor */ .B)(digitsAt(b, exponent));
    // A half goes away from zero.
    return { digits: twice / 2n + (twice % 2n), exponent: -QUOTIENT_PLACES };
}


/***/ })

};
