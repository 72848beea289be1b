export const id = 334;
export const ids = [334];
export const modules = {

/***/ 33334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2856);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);


/** One piece of a glob: two stars with their slash, a run of stars, a class such as `[!a-z]`, or any one character */
const TOKEN = /(?<=^|\/)\*\*\/|\/\*\*$|\*+|\[[!^]?[^[\]]+\]|./gsu;
const WILDCARDS = new Map([
    ['**/', '(?:.*/)?'],
    ['/**', '(?:/.*)?'],
    ['*', '[^/]*'],
    ['?', '[^/]'],
]);
/**
 * Matches names against `*`, `**`, `?`, `[a-z]` and `{a,b}`. Glob libraries make a backtracking regular expression, on
 * which a pull request's `*a*a*a*a*a*b` would spend hours.
 */
function globMatcher(glob) {
    let braces = 0;
    const source = glob.replace(TOKEN, (part) => {
        if (part === '{' || (part === '}' && braces > 0)) {
            braces += part === '{' ? 1 : -1;
            return part === '{' ? '(?:' : ')';
        }
        if (part === ',' && braces > 0)
            return '|';
        if (part.length > 2 && part.startsWith('['))
            return part.replace('[!', '[^');
        return WILDCARDS.get(part) ?? (part.startsWith('**') ? '.*' : re2js__WEBPACK_IMPORTED_MODULE_1__.RE2JS.quote(part));
    });
    try {
        const pattern = re2js__WEBPACK_IMPORTED_MODULE_1__.RE2JS.compile(source);
        return (name) => pattern.matches(name);
    }
    catch (error) {
        if (!(error instanceof re2js__WEBPACK_IMPORTED_MODULE_1__.RE2JSSyntaxException))
            throw error;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`"${glob}" is not a valid glob`, { hint: 'Check its braces and brackets.' });
    }
}


/***/ })

};
