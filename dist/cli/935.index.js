export const id = 935;
export const ids = [935];
export const modules = {

/***/ 6935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   patternMatcher: () => (/* binding */ patternMatcher)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2856);

/** A pull request may bring its own CRD. A larger pattern could stall the run, so only the server checks it. */
const MAX_PATTERN_LENGTH = 2000;
const MAX_STATES_TIMES_LENGTH = 10_000_000;
/** Matches as the server does, with Go's syntax. A pattern that cannot be tried matches everything. */
function patternMatcher() {
    const compiled = new Map();
    return (pattern, text) => {
        if (!compiled.has(pattern))
            compiled.set(pattern, compile(pattern));
        const regex = compiled.get(pattern);
        return (regex === undefined || regex.programSize() * text.length > MAX_STATES_TIMES_LENGTH || regex.matcher(text).find());
    };
}
function compile(pattern) {
    try {
        return pattern.length > MAX_PATTERN_LENGTH ? undefined : re2js__WEBPACK_IMPORTED_MODULE_0__.RE2JS.compile(pattern);
    }
    catch (error) {
        if (error instanceof re2js__WEBPACK_IMPORTED_MODULE_0__.RE2JSSyntaxException)
            return undefined;
        throw error;
    }
}


/***/ })

};
