export const id = 2;
export const ids = [2];
export const modules = {

/***/ 37002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2856);
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96109);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48124);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2231);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6926);






/** A pattern's size is its length with counted repeats, such as `{100}`, written out. */
const MAX_PATTERN_SIZE = 500_000;
const MAX_REPEAT_COUNT = 1000;
const STEPS_PER_MILLISECOND = 1500;
const STATES_PER_STEP = 32;
const SYNTAX_HINT = 'Go reads RE2 syntax, which has no look-around and no back-references.';
const functions = {
    regexQuoteMeta: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceMatches */ .QX)(text, /[\\.+*?()|[\]{}^$]/g, budget, ([mark]) => `\\${mark}`)),
    regexMatch: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(['string', 'string'], (pattern, text, { budget, warn }) => {
        const regex = compile(pattern, budget);
        if (typeof regex !== 'string')
            return isFound(regex, text, budget);
        warn(`"regexMatch" gives false, because ${regex}`, SYNTAX_HINT);
        return false;
    }),
    mustRegexMatch: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(['string', 'string'], (pattern, text, { budget }) => isFound(mustCompile(pattern, budget), text, budget)),
    ...(0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .withMustForms */ .pN)({
        regexFind: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string', 'string'], (pattern, text, { budget }) => findAll(pattern, text, 1, budget)[0] ?? ''),
        regexFindAll: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string', 'string', 'int'], (pattern, text, limit, { budget }) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .typed */ .nE)('[]string', (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .nilIfEmpty */ .yq)(findAll(pattern, text, limit, budget)))),
        regexReplaceAll: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string', 'string', 'string'], (pattern, text, template, { budget }) => replaceAll(mustCompile(pattern, budget), text, budget, (match) => expand(template, match, budget))),
        regexReplaceAllLiteral: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string', 'string', 'string'], (pattern, text, literal, { budget }) => replaceAll(mustCompile(pattern, budget), text, budget, () => literal)),
        regexSplit: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string', 'string', 'int'], (pattern, text, limit, { budget }) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .typed */ .nE)('[]string', split(pattern, text, limit, budget))),
    }),
};
/** Charges the budget for the time that `work` takes. One search is linear, but many in one text need not be. */
function timed(budget, work) {
    const start = performance.now();
    const result = work();
    budget.step((performance.now() - start) * STEPS_PER_MILLISECOND);
    return result;
}
const cachedRegex = (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .cachePerRun */ .P3)();
/** The compiled expression, or a text that says why the pattern is not valid. */
function compile(pattern, budget) {
    return cachedRegex(pattern, budget, () => {
        const counts = pattern.length > MAX_PATTERN_SIZE ? [] : (pattern.match(/\d{1,4}(?=,?\})/g) ?? []);
        const repeats = counts.reduce((product, count) => Math.min(product * (Number(count) || 1), MAX_REPEAT_COUNT), 1);
        if (pattern.length * repeats > MAX_PATTERN_SIZE) {
            throw new _values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .LimitError */ .oC(`A regular expression passes the size limit of ${MAX_PATTERN_SIZE} characters, with its repeats`);
        }
        try {
            const regex = timed(budget, () => re2js__WEBPACK_IMPORTED_MODULE_5__.RE2JS.compile(pattern));
            // Charges for the memory too, since the cache keeps the compiled expression until the run ends.
            budget.step(1000 + regex.programSize() * 10);
            return regex;
        }
        catch (error) {
            if (!(error instanceof re2js__WEBPACK_IMPORTED_MODULE_5__.RE2JSSyntaxException))
                throw error;
            return `the regular expression is not valid (${error.getDescription()})`;
        }
    });
}
function mustCompile(pattern, budget) {
    const regex = compile(pattern, budget);
    if (typeof regex === 'string')
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA(regex, { hint: SYNTAX_HINT });
    return regex;
}
/** Yields the same matcher at each match. As in Go, an empty match right after another match does not count. */
function* matches(regex, text, budget) {
    budget.step((text.length * regex.programSize()) / STATES_PER_STEP);
    const matcher = regex.matcher(text);
    let previousEnd = -1;
    let position = 0;
    while (position <= text.length && timed(budget, () => matcher.find(position))) {
        budget.step();
        const [start, end] = [matcher.start(), matcher.end()];
        if (end > previousEnd)
            yield matcher;
        previousEnd = end;
        position = start < end ? end : end + (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .widthAt */ .oG)(text, end);
    }
}
function isFound(regex, text, budget) {
    return matches(regex, text, budget).next().done !== true;
}
function findAll(pattern, text, limit, budget) {
    const found = [];
    const regex = mustCompile(pattern, budget);
    if (limit === 0)
        return found;
    for (const match of matches(regex, text, budget)) {
        if (found.push(text.slice(match.start(), match.end())) === limit)
            break;
    }
    return found;
}
function replaceAll(regex, text, budget, replacement) {
    const result = new _values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .TextBuilder */ .tW(budget);
    let copied = 0;
    for (const match of matches(regex, text, budget)) {
        result.add(text.slice(copied, match.start()));
        result.add(replacement(match));
        copied = match.end();
    }
    result.add(text.slice(copied));
    return result.toString();
}
/** Fills in `$1`, `${name}` and `$$`. A name runs as far as it can, so `$1x` is the group "1x", which is empty. */
function expand(template, match, budget) {
    budget.readText(template.length);
    return (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceMatches */ .QX)(template, /\$(?:\$|([\p{L}\p{Nd}_]+)|\{([\p{L}\p{Nd}_]+)\})/gu, budget, ([, bare, braced]) => {
        const name = bare ?? braced;
        if (name === undefined)
            return '$';
        const names = match.pattern().namedGroups();
        const group = /^(0|[1-9]\d*)$/.test(name) ? Number(name) : Object.hasOwn(names, name) ? names[name] : undefined;
        return group === undefined || group > match.groupCount() ? '' : (timed(budget, () => match.group(group)) ?? '');
    });
}
function split(pattern, text, limit, budget) {
    const regex = mustCompile(pattern, budget);
    if (limit === 0)
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .nilIfEmpty */ .yq)([]);
    if (text === '')
        return pattern === '' ? [] : [''];
    const pieces = [];
    let start = 0;
    for (const match of matches(regex, text, budget)) {
        if (pieces.length === limit - 1)
            break;
        // An empty match at either end of the text splits nothing off.
        if (match.end() === 0 || match.start() === text.length)
            continue;
        pieces.push(text.slice(start, match.start()));
        start = match.end();
    }
    return [...pieces, text.slice(start)];
}


/***/ })

};
