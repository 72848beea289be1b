export const id = 795;
export const ids = [795];
export const modules = {

/***/ 21795:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48124);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2231);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6926);
/* harmony import */ var _printing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50973);






// JavaScript's URL normalises hosts, ports and paths, and refuses relative URLs. Go's does none of that.
// All texts below hold one character for each byte.
/** Each of these matches a character that Go writes as `%2F` or the like in that part of a URL. */
const ESCAPED_IN_USER = /[^\w.~$&+,;=-]/g;
const ESCAPED_IN_HOST = /[^\w.~!$&'()*+,;=:[\]<>"-]/g;
const ESCAPED_IN_PATH = /[^\w.~$&+,/:;=@-]/g;
const ESCAPED_IN_FRAGMENT = /[^\w.~$&+,/:;=?@!()*-]/g;
const EMPTY = { scheme: '', opaque: '', userinfo: '', host: '', hostname: '', path: '', query: '', fragment: '' };
const functions = {
    urlParse: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        budget.step(10 + text.length * 2);
        const parts = Object.entries(parse((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .toByteString */ .pv)(text, budget)));
        return new Map(parts.map(([name, bytes]) => [name, (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .qL)(bytes, budget)]));
    }),
    urlJoin: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['map'], (parts, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .qL)(join(parts, budget), budget)),
};
function invalid(part) {
    return new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA(`the ${part} of the URL is not valid`);
}
function cut(text, index) {
    return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + 1)];
}
function unescape(text, part) {
    if (/%(?![\da-f]{2})/i.test(text))
        throw invalid(part);
    return text.replace(/%(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}
function parse(text) {
    const [address, fragment] = cut(text, text.indexOf('#'));
    if (/[\0-\x1f\x7f]/.test(address))
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('the URL holds a control character');
    const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(address)?.[0] ?? '';
    const afterScheme = scheme === '' ? address : address.slice(scheme.length + 1);
    const [rest, query] = cut(afterScheme, afterScheme.indexOf('?'));
    const url = { ...EMPTY, scheme: scheme.toLowerCase(), query, fragment: unescape(fragment, 'fragment') };
    if (scheme !== '' && !rest.startsWith('/'))
        return { ...url, opaque: rest };
    if (/^[^/]*:/.test(rest))
        throw invalid('scheme');
    const authority = scheme === '' && rest.startsWith('///') ? undefined : /^\/\/([^/]*)/.exec(rest)?.[1];
    if (authority === undefined)
        return { ...url, path: unescape(rest, 'path') };
    const at = authority.lastIndexOf('@');
    return {
        ...url,
        ...parseHost(authority.slice(at + 1)),
        userinfo: at < 0 ? '' : normalUser(authority.slice(0, at)),
        path: unescape(rest.slice(authority.length + 2), 'path'),
    };
}
function parseHost(text) {
    const [, address] = /^\[(.*)\](?::\d*)?$/s.exec(text) ?? [];
    if (address !== undefined) {
        const hostname = unescape(address, 'host');
        if (!(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIPv6)(hostname))
            throw invalid('host');
        return { host: unescape(text, 'host'), hostname };
    }
    // Only bytes beyond ASCII may be escaped in a name.
    if (/[^\w.~!$&'()*+,;=:\]<>"%\x80-\xff-]|%(?!25)[0-7]/.test(text))
        throw invalid('host');
    const host = unescape(text, 'host');
    const [hostname, port] = cut(host, host.lastIndexOf(':'));
    if (/\D/.test(port))
        throw invalid('port');
    return { host, hostname };
}
function normalUser(text) {
    if (/[^\w.:~!$&'()*+,;=%@-]/.test(text))
        throw invalid('user');
    const parts = text.includes(':') ? cut(text, text.indexOf(':')) : [text];
    return parts.map((part) => unescape(part, 'user').replace(ESCAPED_IN_USER, _printing_js__WEBPACK_IMPORTED_MODULE_5__/* .percent */ .K)).join(':');
}
function join(parts, budget) {
    const read = (name) => {
        const value = parts.has(name) ? (parts.get(name) ?? null) : '';
        if (typeof value !== 'string')
            throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA(`"${name}" must be a string, but is ${(0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .describeType */ .MF)(value)}`);
        budget.step(1 + value.length);
        return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .toByteString */ .pv)(value, budget);
    };
    const [scheme, opaque, query, fragment] = [read('scheme'), read('opaque'), read('query'), read('fragment')];
    const user = read('userinfo') && `${normalUser(read('userinfo'))}@`;
    const host = read('host').replace(ESCAPED_IN_HOST, _printing_js__WEBPACK_IMPORTED_MODULE_5__/* .percent */ .K);
    let path = read('path') === '*' ? '*' : read('path').replace(ESCAPED_IN_PATH, _printing_js__WEBPACK_IMPORTED_MODULE_5__/* .percent */ .K);
    if (host !== '' && /^[^/]/.test(path))
        path = `/${path}`;
    // A colon in the first segment of a relative path would make it read as a scheme.
    if (scheme + user + host === '' && /^[^/]*:/.test(path))
        path = `./${path}`;
    const authority = user + host !== '' || (scheme !== '' && path !== '') ? `//${user}${host}` : '';
    const suffix = (query && `?${query}`) + (fragment && `#${fragment.replace(ESCAPED_IN_FRAGMENT, _printing_js__WEBPACK_IMPORTED_MODULE_5__/* .percent */ .K)}`);
    return (scheme && `${scheme}:`) + (opaque || authority + path) + suffix;
}


/***/ })

};
