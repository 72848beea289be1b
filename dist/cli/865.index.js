export const id = 865;
export const ids = [865];
export const modules = {

/***/ 2865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6926);


const base = editing((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) || (path === '' ? '.' : '/'));
const clean = editing(cleanPath);
const dir = editing((path) => cleanPath(path.slice(0, path.lastIndexOf('/') + 1)));
const ext = editing((path) => (path.lastIndexOf('.') > path.lastIndexOf('/') ? path.slice(path.lastIndexOf('.')) : ''));
const isAbs = (0,_define_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(['string'], (path) => path.startsWith('/'));
// The `os` forms use slashes too, so that a manifest is the same wherever it is rendered.
const functions = {
    base,
    clean,
    dir,
    ext,
    isAbs,
    osBase: base,
    osClean: clean,
    osDir: dir,
    osExt: ext,
    osIsAbs: isAbs,
};
function editing(edit) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_1__/* .deriving */ .fn)(['string'], (path, { budget }) => {
        budget.step(path.length / 2);
        return edit(path);
    });
}
function cleanPath(path) {
    const rooted = path.startsWith('/');
    const names = [];
    for (const name of path.split('/')) {
        if (name === '' || name === '.')
            continue;
        if (name === '..' && (rooted || (names.at(-1) ?? '..') !== '..'))
            names.pop();
        else
            names.push(name);
    }
    return (rooted ? '/' : '') + names.join('/') || '.';
}


/***/ })

};
