export const id = 505;
export const ids = [505];
export const modules = {

/***/ 64505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseNunjucksTemplate: () => (/* binding */ parseNunjucksTemplate)
});

// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
// EXTERNAL MODULE: ./src/templates/source.ts
var templates_source = __webpack_require__(54314);
// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __webpack_require__(96109);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var values_value = __webpack_require__(2231);
;// CONCATENATED MODULE: ./src/templates/nunjucks/coercion.ts



/** A value that exists only while a template runs, and cannot be printed. */
class Opaque extends values_value/* GoValue */.Cs {
    kind = 'func';
    toString() {
        throw new problems/* UserError */.yo(`Cannot print ${(0,values_value/* describeType */.MF)(this)}`);
    }
    toData() {
        return undefined;
    }
}
/** A macro, or a method that is bound to its string or list. */
class Callable extends Opaque {
    call;
    type = 'function';
    constructor(call) {
        super();
        this.call = call;
    }
}
/** What a look-up gives when there is no such thing. Only `default` and `is defined` may see it. */
class Missing {
    offset;
    explain;
    constructor(offset, 
    /** Makes the error. It is a function because a good hint takes time, and `default` needs none. */
    explain) {
        this.offset = offset;
        this.explain = explain;
    }
}
/** Converts the Go integers that functions return to JavaScript numbers, unless that would lose a digit. */
function toJsNumber(value) {
    if (typeof value !== 'bigint' && !(value instanceof values_value/* GoValue */.Cs))
        return value;
    const number = (0,values_value/* numberOf */.rl)(value);
    if (number === undefined)
        return value;
    return Number.isSafeInteger(Number(number)) ? Number(number) : number;
}
/** Unlike in Go, an empty list or map is true. */
function isTruthy(value) {
    return value !== undefined && Boolean(toJsNumber(value));
}
function toText(value, budget, depth = 0) {
    if (typeof value === 'string')
        return value;
    if (value === null) {
        throw new problems/* UserError */.yo('Cannot print null', { hint: 'Give it a value, or add | default("", true) to print nothing.' });
    }
    if (value instanceof Map)
        throw new problems/* UserError */.yo('Cannot print a map', { hint: 'Add | toJson, or | toYaml | nindent(2).' });
    return Array.isArray(value) ? joinItems(value, ',', budget, depth) : String(finite(value));
}
function joinItems(items, separator, budget, depth = 0) {
    (0,values_budget/* checkDepth */.kP)(depth);
    budget.step(items.length);
    const text = new values_budget/* TextBuilder */.tW(budget);
    items.forEach((item, index) => text.add((index > 0 ? separator : '') + toText(item, budget, depth + 1)));
    return text.toString();
}
/** Text that spells a number counts as one: `vars` are always text. */
function toNumber(value, budget) {
    if (typeof value === 'number')
        return value;
    if (typeof value === 'string')
        budget.scanText(value.length);
    const spelled = typeof value === 'boolean' || (typeof value === 'string' && value.trim() !== '');
    const number = Number(spelled ? value : (0,values_value/* numberOf */.rl)(value));
    if (Number.isNaN(number))
        throw new problems/* UserError */.yo(`Expected a number, but found ${(0,values_value/* describeType */.MF)(value)}`);
    return number;
}
function finite(value) {
    if (typeof value !== 'number' || Number.isFinite(value))
        return value;
    throw new problems/* UserError */.yo('The result is not a finite number', { hint: 'Look for a division by zero.' });
}
function strictlyEqual(left, right, budget) {
    if (typeof left === 'string')
        budget.readText(left.length);
    return toJsNumber(left) === toJsNumber(right);
}
function indexOfItem(items, wanted, budget) {
    budget.copyItems(items.length);
    return items.findIndex((item) => strictlyEqual(item, wanted, budget));
}
/** Below zero when `left` comes first. Two strings are compared as text, and anything else as numbers. */
function compare(left, right, budget) {
    if (typeof left !== 'string' || typeof right !== 'string')
        return toNumber(left, budget) - toNumber(right, budget);
    budget.readText(Math.min(left.length, right.length));
    return left < right ? -1 : left > right ? 1 : 0;
}
function arithmetic(compute) {
    return (left, right, budget) => finite(compute(toNumber(left, budget), toNumber(right, budget)));
}
function concatenate(left, right, budget) {
    const text = [toText(left, budget), toText(right, budget)];
    budget.makeText(text[0].length + text[1].length);
    return text[0] + text[1];
}
function add(left, right, budget) {
    if (typeof left === 'string' || typeof right === 'string')
        return concatenate(left, right, budget);
    if (Array.isArray(left))
        throw new problems/* UserError */.yo('Cannot add to a list', { hint: 'Join lists with concat(a, b).' });
    return finite(toNumber(left, budget) + toNumber(right, budget));
}
/** JavaScript's `==` between scalars, by which the text "3" of a variable equals 3. */
function looselyEqual(left, right, budget) {
    const [a, b] = [toJsNumber(left), toJsNumber(right)];
    if (typeof a === typeof b || typeof a === 'object' || typeof b === 'object')
        return strictlyEqual(a, b, budget);
    budget.scanText(String(a).length + String(b).length);
    return typeof a === 'bigint' || typeof b === 'bigint' ? String(a) === String(b) : Number(a) === Number(b);
}
function isIn(item, collection, budget) {
    if (Array.isArray(collection))
        return indexOfItem(collection, item, budget) !== -1;
    const text = toText(item, budget);
    budget.readText(text.length);
    if (collection instanceof Map)
        return collection.has(text);
    if (typeof collection !== 'string')
        throw new problems/* UserError */.yo(`"in" cannot search ${(0,values_value/* describeType */.MF)(collection)}`);
    budget.readText(collection.length);
    return collection.includes(text);
}
/** All binary operators but `and` and `or`, which the evaluator handles because they short-circuit. */
const OPERATORS = {
    '+': add,
    '~': concatenate,
    '-': arithmetic((left, right) => left - right),
    '*': arithmetic((left, right) => left * right),
    '/': arithmetic((left, right) => left / right),
    '//': arithmetic((left, right) => Math.floor(left / right)),
    '%': arithmetic((left, right) => left % right),
    '**': arithmetic((left, right) => left ** right),
    '==': looselyEqual,
    '!=': (...operands) => !looselyEqual(...operands),
    '===': strictlyEqual,
    '!==': (...operands) => !strictlyEqual(...operands),
    '<': (...operands) => compare(...operands) < 0,
    '>': (...operands) => compare(...operands) > 0,
    '<=': (...operands) => compare(...operands) <= 0,
    '>=': (...operands) => compare(...operands) >= 0,
    in: isIn,
    'not in': (...operands) => !isIn(...operands),
};

// EXTERNAL MODULE: ./src/templates/functions/index.ts + 6 modules
var functions = __webpack_require__(45742);
// EXTERNAL MODULE: ./src/templates/hints.ts
var hints = __webpack_require__(30905);
// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __webpack_require__(6219);
;// CONCATENATED MODULE: ./src/templates/nunjucks/call.ts





/** Maps positional and keyword arguments to the parameters' names. A parameter without an argument is absent. */
function nameArguments(parameters, args, keywords) {
    if (args.length > parameters.length) {
        const most = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
        throw new calls/* CallError */.RA(`takes at most ${most}, but got ${args.length}`);
    }
    const named = new Map(args.map((value, index) => [parameters[index] ?? '', value]));
    const known = keywords.size === 0 ? undefined : new Set(parameters);
    for (const [name, value] of keywords) {
        if (!known?.has(name))
            throw new calls/* CallError */.RA(`has no argument ${(0,templates_source/* quoted */.TL)(name)}`, { hint: (0,suggest/* didYouMean */.a)(name, parameters) });
        if (named.has(name))
            throw new calls/* CallError */.RA(`got the argument ${(0,templates_source/* quoted */.TL)(name)} twice`);
        named.set(name, value);
    }
    return named;
}
/** One call of a filter, a test or a method: its subject and arguments, as the types that it wants. */
class Call {
    subject;
    named;
    budget;
    constructor(subject, named, budget) {
        this.subject = subject;
        this.named = named;
        this.budget = budget;
    }
    /** The subject as text, charged for one pass over each character. */
    text() {
        const text = toText(this.subject, this.budget);
        this.budget.scanText(text.length);
        return text;
    }
    /** The subject's items, or the characters of a string. */
    items() {
        const { subject } = this;
        if (typeof subject !== 'string' && !Array.isArray(subject))
            throw this.wrongSubject('a list');
        this.budget.step(subject.length);
        return typeof subject === 'string' ? subject.split('') : subject;
    }
    wrongSubject(wanted) {
        return new calls/* CallError */.RA(`takes ${wanted}, but got ${(0,values_value/* describeType */.MF)(this.subject)}`);
    }
    optional(name) {
        return this.named.get(name);
    }
    value(name, fallback) {
        const value = this.named.has(name) ? this.named.get(name) : fallback;
        if (value === undefined)
            throw new calls/* CallError */.RA(`needs the argument "${name}"`);
        return value;
    }
    string(name, fallback) {
        const text = toText(this.value(name, fallback), this.budget);
        this.budget.readText(text.length);
        return text;
    }
    number(name, fallback) {
        return toNumber(this.value(name, fallback), this.budget);
    }
    /** A number of characters or items to make, charged as that many steps. */
    count(name, fallback) {
        const count = this.number(name, fallback);
        if (count < 0)
            throw new calls/* CallError */.RA(`"${name}" cannot be negative`);
        this.budget.step(count);
        return count;
    }
    flag(name) {
        return isTruthy(this.named.get(name));
    }
}
/** `parameters` are names with spaces between them. */
function builtin(parameters, run) {
    return { parameters: parameters === '' ? [] : parameters.split(' '), run, derives: () => false };
}
function deriving(parameters, run) {
    return { ...builtin(parameters, run), derives: () => true };
}
/** For a filter that only moves a list's items. On a string it makes new text, which may be a secret. */
function rearranging(parameters, run) {
    return { ...builtin(parameters, run), derives: (subject) => typeof subject === 'string' };
}

// EXTERNAL MODULE: ./node_modules/nunjucks/src/filters.js
var filters = __webpack_require__(99317);
var filters_default = /*#__PURE__*/__webpack_require__.n(filters);
;// CONCATENATED MODULE: ./src/templates/nunjucks/tests.ts


function simple(holds) {
    return builtin('', holds);
}
function ordering(holds) {
    return builtin('other', (call) => holds(compare(call.subject, call.value('other'), call.budget)));
}
function remainder({ subject, budget }, divisor) {
    return Math.abs(toNumber(subject, budget) % divisor);
}
const equal = builtin('other', (call) => strictlyEqual(call.subject, call.value('other'), call.budget));
const greater = ordering((order) => order > 0);
const less = ordering((order) => order < 0);
const isNull = simple(({ subject }) => subject === null);
/** What may follow `is`. The evaluator answers `defined` and `undefined` itself when the subject is missing. */
const TESTS = new Map(Object.entries({
    defined: simple(() => true),
    undefined: simple(() => false),
    none: isNull,
    null: isNull,
    callable: simple(({ subject }) => subject instanceof Callable),
    number: simple(({ subject }) => ['number', 'bigint'].includes(typeof toJsNumber(subject))),
    string: simple(({ subject }) => typeof subject === 'string'),
    mapping: simple(({ subject }) => subject instanceof Map),
    iterable: simple(({ subject }) => typeof subject === 'string' || Array.isArray(subject)),
    truthy: simple(({ subject }) => isTruthy(subject)),
    falsy: simple(({ subject }) => !isTruthy(subject)),
    lower: simple((call) => call.text().toLowerCase() === call.subject),
    upper: simple((call) => call.text().toUpperCase() === call.subject),
    even: simple((call) => remainder(call, 2) === 0),
    odd: simple((call) => remainder(call, 2) === 1),
    divisibleby: builtin('divisor', (call) => remainder(call, call.number('divisor')) === 0),
    eq: equal,
    equalto: equal,
    sameas: equal,
    ne: builtin('other', (call) => !equal.run(call)),
    gt: greater,
    greaterthan: greater,
    lt: less,
    lessthan: less,
    ge: ordering((order) => order >= 0),
    le: ordering((order) => order <= 0),
}));

;// CONCATENATED MODULE: ./src/templates/nunjucks/list-filters.ts








/** The item's value at the call's `attribute`, which may be a path with dots, or without one the item itself. */
function attributeOf(item, call) {
    if (!isTruthy(call.optional('attribute')) && call.optional('attribute') !== 0)
        return item;
    const path = call.string('attribute');
    if (item instanceof Map && item.has(path))
        return item.get(path);
    call.budget.scanText(path.length);
    let value = item;
    for (const key of path.split('.')) {
        if (Array.isArray(value))
            value = key === 'length' ? value.length : value[Number(key)];
        else
            value = value instanceof Map ? value.get(key) : undefined;
    }
    return value;
}
function requiredAttribute(item, call) {
    const value = attributeOf(item, call);
    if (value !== undefined)
        return value;
    const name = call.string('attribute');
    const hint = item instanceof Map ? (0,suggest/* didYouMean */.a)(name, item.keys()) : undefined;
    throw new calls/* CallError */.RA(`an item has no attribute ${(0,templates_source/* quoted */.TL)(name)}`, { hint });
}
function attributes(call) {
    return call.items().map((item) => requiredAttribute(item, call));
}
function entries(call) {
    if (!(call.subject instanceof Map))
        throw call.wrongSubject('a map');
    call.budget.step(call.subject.size * values_budget/* STEPS_PER_COLLECTION */.D9);
    return [...call.subject];
}
function sortBy(items, keyOf, fold, call) {
    const direction = call.flag('reverse') ? -1 : 1;
    call.budget.copyItems(items.length * Math.log2(items.length + 1));
    const keyed = items.map((item) => {
        const key = keyOf(item);
        if (typeof key !== 'string' || call.flag('case_sensitive'))
            return { item, key };
        call.budget.makeText(key.length);
        return { item, key: fold(key) };
    });
    return keyed.sort((a, b) => direction * compare(a.key, b.key, call.budget)).map(({ item }) => item);
}
function dictsort(call) {
    const by = call.string('by', 'key');
    if (by !== 'key' && by !== 'value')
        throw new calls/* CallError */.RA('sorts by "key" or by "value"');
    const upper = (text) => text.toUpperCase();
    return sortBy(entries(call), ([key, value]) => (by === 'key' ? key : value), upper, call);
}
function sort(call) {
    const lower = (text) => text.toLowerCase();
    return sortBy(call.items(), (item) => requiredAttribute(item, call), lower, call);
}
function groupby(call) {
    const groups = new Map();
    for (const item of call.items()) {
        const key = toText(requiredAttribute(item, call), call.budget);
        const group = groups.get(key) ?? [];
        call.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9);
        call.budget.readText(key.length);
        groups.set(key, group);
        group.push(item);
    }
    return groups;
}
/** Keeps the items whose answer to the test, `truthy` unless one is named, is `wanted`. */
function selecting(parameters, wanted) {
    return rearranging(parameters, (call) => {
        const name = call.string('test', 'truthy');
        const test = TESTS.get(name);
        if (test === undefined)
            throw new calls/* CallError */.RA(`no test named ${(0,templates_source/* quoted */.TL)(name)}`, { hint: (0,suggest/* didYouMean */.a)(name, TESTS.keys()) });
        const other = call.optional('other');
        const named = nameArguments(test.parameters, other === undefined ? [] : [other], new Map());
        return call.items().filter((item) => {
            const value = attributeOf(item, call);
            if (value === undefined)
                return ['undefined', 'falsy', 'ne'].includes(name) === wanted;
            return test.run(new Call(value, named, call.budget)) === wanted;
        });
    });
}
function itemAt(position) {
    return rearranging('', (call) => {
        const { subject } = call;
        if (typeof subject !== 'string' && !Array.isArray(subject))
            throw call.wrongSubject('a list');
        return subject[position(subject.length)];
    });
}
function list_filters_length(call) {
    const { subject } = call;
    if (typeof subject === 'string' || Array.isArray(subject))
        return subject.length;
    if (subject instanceof Map)
        return subject.size;
    if (subject === null)
        return 0;
    throw call.wrongSubject('a list, a map or a string');
}
function list(call) {
    if (!(call.subject instanceof Map))
        return call.items();
    return entries(call).map(([key, value]) => new Map().set('key', key).set('value', value));
}
/** `batch` makes lists of a given length and `slice` a given number of lists. */
function dividing(divide) {
    return rearranging('count fill_with', (call) => {
        const [items, count] = [call.items(), call.count('count')];
        call.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9 * (divide === 'slice' ? count : items.length / Math.max(count, 1)));
        return (filters_default())[divide](items, count, call.optional('fill_with'));
    });
}
const LIST_FILTERS = {
    batch: dividing('batch'),
    dictsort: rearranging('case_sensitive by', dictsort),
    first: itemAt(() => 0),
    groupby: rearranging('attribute', groupby),
    join: deriving('separator attribute', (call) => joinItems(attributes(call), call.string('separator', ''), call.budget)),
    last: itemAt((count) => count - 1),
    length: builtin('', list_filters_length),
    list: rearranging('', list),
    random: { ...itemAt((count) => Math.floor(Math.random() * count)), isByChance: true },
    reject: selecting('test other', false),
    rejectattr: selecting('attribute test other', false),
    reverse: rearranging('', (call) => {
        const items = call.items().toReversed();
        return typeof call.subject === 'string' ? items.join('') : items;
    }),
    select: selecting('test other', true),
    selectattr: selecting('attribute test other', true),
    slice: dividing('slice'),
    sort: rearranging('reverse case_sensitive attribute', sort),
    sum: deriving('attribute start', (call) => attributes(call).reduce((total, item) => add(total, item, call.budget), call.value('start', 0))),
};

// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(79596);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
;// CONCATENATED MODULE: ./src/templates/nunjucks/patterns.ts




const MAX_SEARCH_MS = 2000;
const STEPS_PER_SEARCH = 400;
/** Time beyond this costs steps too, so that many slow searches end a run within seconds. */
const FREE_MS = 0.2;
const STEPS_PER_MS = 3000;
let vm;
/** Runs `search`, and stops it if it backtracks without end. Only node:vm can interrupt a regular expression. */
function withTimeLimit(budget, search) {
    vm ??= { script: new external_node_vm_.Script('search()'), context: (0,external_node_vm_.createContext)() };
    budget.step(STEPS_PER_SEARCH);
    const start = process.cpuUsage();
    try {
        vm.context.search = search;
        return vm.script.runInContext(vm.context, { timeout: MAX_SEARCH_MS });
    }
    catch (error) {
        const { code, name } = error;
        // An expression that is too large shows only when it first runs.
        if (name === 'SyntaxError')
            throw new problems/* UserError */.yo('This regular expression is too large');
        if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new values_budget/* LimitError */.oC(`A regular expression passes the time limit of ${MAX_SEARCH_MS / 1000} seconds`, {
            hint: 'The functions regexMatch and regexReplaceAll always take linear time.',
        });
    }
    finally {
        // Processor time is charged, not wall time, so that a busy machine does not fail a run.
        budget.step(Math.max(0, process.cpuUsage(start).user / 1000 - FREE_MS) * STEPS_PER_MS);
    }
}
/** What `r/…/` gives: a regular expression of JavaScript. */
class Pattern extends Opaque {
    expression;
    type = 'regular expression';
    constructor(expression) {
        super();
        this.expression = expression;
    }
    test(text, budget) {
        return withTimeLimit(budget, () => text.search(this.expression) !== -1);
    }
    split(text, budget) {
        return withTimeLimit(budget, () => {
            this.measure(text, '', new RegExp(this.expression, 'g'), budget);
            return text.split(this.expression).map((part) => part ?? '');
        });
    }
    replace(text, replacement, budget) {
        const expression = new RegExp(this.expression);
        return withTimeLimit(budget, () => {
            this.measure(text, replacement, expression, budget);
            return text.replace(expression, replacement);
        });
    }
    /** Charges for the matches and for the longest text that replacing them can give. */
    measure(text, replacement, expression, budget) {
        const references = replacement.split('$').length - 1;
        // These reach beyond the match: the text before or after it, and groups in a look-ahead or look-behind.
        const reachesOut = /\$[`']/.test(replacement) || /\(\?<?=/.test(expression.source);
        budget.makeText(text.length);
        for (const match of expression.global ? text.matchAll(expression) : [text.match(new RegExp(expression)) ?? ['']]) {
            budget.step(match.length);
            budget.makeText(replacement.length + references * (reachesOut ? text.length : match[0].length));
        }
    }
}

;// CONCATENATED MODULE: ./src/templates/nunjucks/text-filters.ts







const MAX_JSON_INDENT = 10;
/** How often `part` occurs, at a step each. The empty string occurs around every character. */
function countOccurrences(text, part, budget) {
    let count = part === '' ? text.length + 1 : 0;
    if (part !== '')
        for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + part.length))
            count++;
    budget.step(count);
    return count;
}
/** Replaces `old` in the subject: a regular expression as its flags say, a string at most `maxCount` times. */
function replace(call, maxCount) {
    const [text, old, replacement] = [call.text(), call.value('old'), call.string('new')];
    if (old instanceof Pattern)
        return old.replace(text, replacement, call.budget);
    const part = call.string('old');
    call.budget.makeText(text.length + countOccurrences(text, part, call.budget) * replacement.length);
    return filters_default().replace(text, part, replacement, maxCount);
}
/** As in Nunjucks, the subject is returned unchanged if it or `old` is a boolean or a list. */
function replaceFilter(call) {
    const isLeftAlone = (value) => typeof value === 'boolean' || Array.isArray(value);
    if (isLeftAlone(call.subject) || isLeftAlone(call.value('old')))
        return call.subject;
    return replace(call, call.number('count', -1));
}
function indent(call) {
    const [text, width] = [call.text(), call.count('width', 4)];
    call.budget.makeText(text.length + (countOccurrences(text, '\n', call.budget) + 1) * (width || 4));
    return filters_default().indent(text, width, call.flag('first'));
}
/** The subject as text, at a higher charge, for filters that may expand every character. */
function expensiveText(call) {
    const text = call.text();
    call.budget.step(text.length / 2);
    return text;
}
function urlencode({ subject, budget }) {
    const encode = (value) => {
        const text = toText(value, budget);
        budget.step(text.length);
        return encodeURIComponent((0,bytes/* toBytes */.ZJ)(text).toString());
    };
    if (!Array.isArray(subject) && !(subject instanceof Map))
        return encode(subject);
    const pairs = [...subject].map((pair) => (Array.isArray(pair) ? pair.map(encode).join('=') : encode(pair)));
    return joinItems(pairs, '&', budget);
}
/** `JSON.stringify`, for maps that are `Map`s and integers of any size. */
function dump(call) {
    const { budget } = call;
    const spaces = toJsNumber(call.value('spaces', 0));
    const width = typeof spaces === 'string' ? 0 : Math.min(MAX_JSON_INDENT, Math.max(0, call.number('spaces', 0)));
    const unit = typeof spaces === 'string' ? spaces.slice(0, MAX_JSON_INDENT) : ' '.repeat(width);
    const text = new values_budget/* TextBuilder */.tW(budget);
    const newLine = (depth) => text.add(unit === '' ? '' : `\n${unit.repeat(depth)}`);
    const write = (given, depth) => {
        (0,values_budget/* checkDepth */.kP)(depth);
        const value = given instanceof values_value/* GoValue */.Cs ? (given.toData() ?? toText(given, budget)) : given;
        if (typeof value === 'string')
            budget.scanText(value.length);
        if (typeof value === 'string' || value === null)
            return text.add(JSON.stringify(value));
        if (!Array.isArray(value) && !(value instanceof Map))
            return text.add(toText(value, budget));
        text.add(Array.isArray(value) ? '[' : '{');
        let count = 0;
        for (const [key, item] of value.entries()) {
            budget.step();
            if (count++ > 0)
                text.add(',');
            newLine(depth + 1);
            if (typeof key === 'string')
                text.add(`${JSON.stringify(key)}:${unit === '' ? '' : ' '}`);
            write(item, depth + 1);
        }
        if (count > 0)
            newLine(depth);
        text.add(Array.isArray(value) ? ']' : '}');
    };
    write(call.subject, 0);
    return text.toString();
}
const text_filters_escape = deriving('', (call) => filters_default().escape(expensiveText(call)).toString());
const asText = builtin('', ({ subject, budget }) => toText(subject, budget));
const TEXT_FILTERS = {
    capitalize: deriving('', (call) => filters_default().capitalize(call.text())),
    center: deriving('width', (call) => filters_default().center(call.text(), call.count('width', 80))),
    dump: deriving('spaces', dump),
    e: text_filters_escape,
    escape: text_filters_escape,
    forceescape: text_filters_escape,
    indent: deriving('width first', indent),
    lower: deriving('', (call) => call.text().toLowerCase()),
    nl2br: deriving('', (call) => filters_default().nl2br(expensiveText(call))),
    replace: deriving('old new count', replaceFilter),
    safe: asText,
    string: asText,
    striptags: deriving('preserve_linebreaks', (call) => withTimeLimit(call.budget, () => filters_default().striptags(call.text(), call.flag('preserve_linebreaks')))),
    title: deriving('', (call) => filters_default().title(expensiveText(call))),
    trim: deriving('', (call) => call.text().trim()),
    truncate: deriving('length killwords end', (call) => filters_default().truncate(call.text(), call.number('length', 255), call.flag('killwords'), call.string('end', '...'))),
    upper: deriving('', (call) => call.text().toUpperCase()),
    urlencode: deriving('', urlencode),
    urlize: deriving('length nofollow', (call) => withTimeLimit(call.budget, () => filters_default().urlize(expensiveText(call), call.number('length', Infinity), call.flag('nofollow')))),
    wordcount: builtin('', (call) => expensiveText(call).match(/\w+/g)?.length ?? 0),
};

;// CONCATENATED MODULE: ./src/templates/nunjucks/filters.ts





function parsed(call, parse) {
    const number = call.subject === null ? NaN : parse(call.text());
    return Number.isNaN(number) ? call.optional('default') : number;
}
const DEFAULT_FILTER = builtin('value boolean', (call) => call.flag('boolean') && !isTruthy(call.subject) ? call.value('value') : call.subject);
/** What `default` does when its subject is missing. */
const DEFAULT_FOR_MISSING = builtin('value boolean', (call) => call.value('value'));
/** Nunjucks' own filters. They win over a shared function of the same name. */
const FILTERS = new Map(Object.entries({
    ...TEXT_FILTERS,
    ...LIST_FILTERS,
    d: DEFAULT_FILTER,
    default: DEFAULT_FILTER,
    abs: deriving('', ({ subject, budget }) => Math.abs(toNumber(subject, budget))),
    float: deriving('default', (call) => parsed(call, parseFloat)),
    int: deriving('default base', (call) => parsed(call, (text) => parseInt(text, call.number('base', 10)))),
    round: deriving('precision method', (call) => {
        const number = toNumber(call.subject, call.budget);
        return finite(filters_default().round(number, call.number('precision', 0), call.string('method', 'common')));
    }),
}));

;// CONCATENATED MODULE: ./src/templates/nunjucks/globals.ts


function range(args, budget) {
    if (args.length < 1 || args.length > 3)
        throw new calls/* CallError */.RA(`takes 1 to 3 arguments, but got ${args.length}`);
    const numbers = args.map((value) => toNumber(value, budget));
    const [start = 0, stop = 0, given = 1] = args.length === 1 ? [0, ...numbers] : numbers;
    const step = given || 1;
    const length = Math.max(0, Math.ceil((stop - start) / step)) || 0;
    budget.step(length);
    return Array.from({ length }, (_, index) => start + index * step);
}
function cycler(items) {
    const members = new Map();
    let index = -1;
    const moveTo = (next) => {
        index = next;
        const current = items[index] ?? null;
        members.set('current', current);
        return current;
    };
    moveTo(-1);
    members.set('next', new Callable(() => moveTo((index + 1) % items.length)));
    return members.set('reset', new Callable(() => moveTo(-1) ?? ''));
}
function joiner([separator]) {
    let calls = 0;
    return new Callable(() => (calls++ === 0 ? '' : separator || ','));
}
const GLOBALS = new Map(Object.entries({ range, cycler, joiner }));

;// CONCATENATED MODULE: ./src/templates/nunjucks/members.ts










/** Runs a filter, a test or a method on `subject`. */
function callBuiltin(rendering, [name, builtin], subject, [args, keywords]) {
    const result = (0,calls/* withCallName */.q$)(name, () => builtin.run(new Call(subject, nameArguments(builtin.parameters, args, keywords), rendering.budget)));
    if (result === undefined) {
        const hint = 'Add | default(…) for this case.';
        return new Missing(rendering.offset, () => new problems/* UserError */.yo(`${name}: has no result for this value`, { hint }));
    }
    const value = builtin.isByChance ? rendering.context.draw([name, subject], () => result) : result;
    if (!builtin.derives(subject))
        return value;
    // Numeric arguments, such as widths, are left out: a secret "2" must not make a secret of the result.
    const texts = [...args, ...keywords.values()].filter((argument) => typeof argument === 'string');
    return rendering.derive([subject, ...texts], value);
}
/** `holder.key` or `holder[key]`: a map's own key, an item, a length, or one of the listed methods. */
function lookUp(rendering, holder, key, isCalled) {
    const name = toText(key, rendering.budget);
    rendering.budget.readText(name.length);
    const value = holder instanceof Map ? holder.get(name) : memberOf(rendering, holder, name, isCalled);
    if (value !== undefined)
        return value;
    const { source, offset } = rendering;
    return new Missing(offset, () => {
        const otherTool = (0,hints/* otherToolHint */.Qm)(source, offset, 'nunjucks');
        if (holder instanceof Map) {
            const iterates = isCalled && ['items', 'keys', 'values'].includes(name);
            const hint = iterates
                ? 'Write {% for key, value in map %}, keys(map) or values(map).'
                : rendering.hintForMissing(holder, name);
            return new problems/* UserError */.yo(`No value named ${(0,templates_source/* quoted */.TL)(name)}`, { hint: otherTool ?? hint });
        }
        const known = [...(methodsOf(holder)?.keys() ?? (0,calls/* memberNames */.hQ)(holder))];
        const hint = (0,suggest/* didYouMean */.a)(name, [...known, 'length']) ?? (isCalled ? `It has: ${known.join(', ')}.` : undefined);
        return new problems/* UserError */.yo(`There is no ${(0,templates_source/* quoted */.TL)(name)} in ${(0,values_value/* describeType */.MF)(holder)}`, { hint: otherTool ?? hint });
    });
}
function memberOf(rendering, holder, name, isCalled) {
    if (typeof holder === 'string' || Array.isArray(holder)) {
        if (name === 'length')
            return holder.length;
        const item = /^\d+$/.test(name) ? holder[Number(name)] : undefined;
        if (item !== undefined && typeof holder === 'string')
            rendering.derive([holder], item);
        if (item !== undefined)
            return item;
    }
    const method = methodsOf(holder)?.get(name);
    if (method !== undefined) {
        return new Callable((...given) => requireValue(rendering, callBuiltin(rendering, [name, method], holder, given)));
    }
    if (!(0,calls/* memberNames */.hQ)(holder).includes(name))
        return undefined;
    // The fields and methods of a time, a version or a certificate: `cert.Key`, `now().Format("2006")`.
    const call = (args) => rendering.derive([holder, ...args], (0,calls/* callMethod */.g9)(holder, name, args, rendering.budget));
    return isCalled ? new Callable(call) : call([]);
}
function requireValue(rendering, value) {
    if (!(value instanceof Missing))
        return value;
    rendering.offset = value.offset;
    throw value.explain();
}
function converting(method) {
    return deriving('', (call) => call.text()[method]());
}
function searching(method) {
    return builtin('text', (call) => call.text()[method](call.string('text')));
}
function cutting(method) {
    return deriving('start end', (call) => call.text()[method](call.number('start', 0), call.number('end', Infinity)));
}
function padding(method) {
    return deriving('length fill', (call) => call.text()[method](call.count('length'), call.string('fill', ' ')));
}
function split(call) {
    const [text, separator] = [call.text(), call.value('separator')];
    const limit = call.number('limit', Infinity);
    if (separator instanceof Pattern)
        return separator.split(text, call.budget).slice(0, limit);
    countOccurrences(text, call.string('separator'), call.budget);
    return text.split(call.string('separator')).slice(0, limit);
}
const STRING_METHODS = new Map(Object.entries({
    toUpperCase: converting('toUpperCase'),
    toLowerCase: converting('toLowerCase'),
    trim: converting('trim'),
    trimStart: converting('trimStart'),
    trimEnd: converting('trimEnd'),
    startsWith: searching('startsWith'),
    endsWith: searching('endsWith'),
    includes: searching('includes'),
    indexOf: searching('indexOf'),
    slice: cutting('slice'),
    substring: cutting('substring'),
    padStart: padding('padStart'),
    padEnd: padding('padEnd'),
    charAt: deriving('index', (call) => toText(call.subject, call.budget).charAt(call.number('index'))),
    split: deriving('separator limit', split),
    replace: deriving('old new', (call) => replace(call, 1)),
    replaceAll: deriving('old new', (call) => replace(call, -1)),
}));
const LIST_METHODS = new Map(Object.entries({
    includes: builtin('item', (call) => indexOfItem(call.items(), call.value('item'), call.budget) !== -1),
    indexOf: builtin('item', (call) => indexOfItem(call.items(), call.value('item'), call.budget)),
    join: deriving('separator', (call) => joinItems(call.items(), call.string('separator', ','), call.budget)),
    slice: builtin('start end', (call) => call.items().slice(call.number('start', 0), call.number('end', Infinity))),
    concat: builtin('other', (call) => {
        const other = call.value('other');
        if (Array.isArray(other))
            call.budget.copyItems(other.length);
        return call.items().concat(other);
    }),
    push: builtin('item', (call) => (Array.isArray(call.subject) ? call.subject.push(call.value('item')) : undefined)),
}));
const PATTERN_METHODS = new Map().set('test', builtin('text', (call) => call.subject instanceof Pattern && call.subject.test(call.string('text'), call.budget)));
/** All that a template can reach of JavaScript's own methods. */
function methodsOf(value) {
    if (typeof value === 'string')
        return STRING_METHODS;
    if (Array.isArray(value))
        return LIST_METHODS;
    return value instanceof Pattern ? PATTERN_METHODS : undefined;
}

;// CONCATENATED MODULE: ./src/templates/nunjucks/scope.ts
/** The variables of a file, a loop, a macro or a block. */
class Scope {
    outer;
    kind;
    /** A macro's parameter that was not given is here as `undefined`, and hides a value of its name. */
    variables = new Map();
    /** The names of the macros that were defined inside a block and copied to this file's scope. */
    fromBlocks;
    /** How many scopes a look-up may have to pass. */
    depth;
    constructor(outer, kind) {
        this.outer = outer;
        this.kind = kind;
        this.depth = outer === undefined ? 0 : outer.depth + 1;
    }
    /** The nearest scope that has `name`. */
    holderOf(name) {
        return this.variables.has(name) ? this : this.outer?.holderOf(name);
    }
    set(name, value) {
        ;
        (this.changeableHolderOf(name) ?? this).variables.set(name, value);
    }
    /** As in the library, a macro that a block defines outlives the block, unless the file has that name itself. */
    defineMacro(name, macro) {
        this.set(name, macro);
        const file = this.file();
        if (this.kind !== 'block' || (file.variables.has(name) && !file.fromBlocks?.has(name)))
            return;
        file.set(name, macro);
        (file.fromBlocks ??= new Set()).add(name);
    }
    names() {
        return [...this.variables.keys(), ...(this.outer?.names() ?? [])];
    }
    file() {
        return this.kind === undefined ? this : (this.outer?.file() ?? this);
    }
    changeableHolderOf(name) {
        if (this.variables.has(name))
            return this;
        // Only a loop's `set` reaches the variables around it.
        return this.kind === 'loop' ? this.outer?.changeableHolderOf(name) : undefined;
    }
}

;// CONCATENATED MODULE: ./src/templates/nunjucks/evaluator.ts















const NO_KEYWORDS = new Map();
const SCOPES_PER_STEP = 16;
/** Computes expressions. The body of a macro holds statements, so a subclass supplies `run`. */
class Evaluator {
    rendering;
    constructor(rendering) {
        this.rendering = rendering;
    }
    evaluate(node, scope) {
        return requireValue(this.rendering, this.tryEvaluate(node, scope));
    }
    tryEvaluate(node, scope) {
        const { rendering } = this;
        rendering.offset = node.offset;
        rendering.budget.step();
        switch (node.kind) {
            case 'literal':
                return node.value;
            case 'name':
                return this.variable(node.name, scope);
            case 'chain':
                return this.follow(node, scope);
            case 'operations':
                return this.operate(node, scope);
            case 'conditional':
                return this.tryEvaluate(isTruthy(this.evaluate(node.condition, scope)) ? node.value : node.otherwise, scope);
            case 'not':
                return !isTruthy(this.evaluate(node.operand, scope));
            case '-':
            case '+': {
                const operand = this.evaluate(node.operand, scope);
                const number = toNumber(operand, rendering.budget) * (node.kind === '-' ? -1 : 1);
                return typeof operand === 'string' ? rendering.derive([operand], number) : number;
            }
            case 'list':
                return node.items.map((item) => this.evaluate(item, scope));
            case 'map':
                return this.evaluatePairs(node.entries, scope);
            case 'capture':
                return rendering.capture(() => this.run(node.body, scope));
            case 'macro':
                return this.define(node, scope);
        }
    }
    evaluatePairs(pairs, scope) {
        this.rendering.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9);
        for (const [name] of pairs)
            this.rendering.budget.readText(name.length);
        return new Map(pairs.map(([name, value]) => [name, this.evaluate(value, scope)]));
    }
    variable(name, scope) {
        const { source, offset, context } = this.rendering;
        context.budget.step(scope.depth / SCOPES_PER_STEP);
        const value = (scope.holderOf(name)?.variables ?? context.values).get(name);
        if (value !== undefined)
            return value;
        return new Missing(offset, () => {
            const dashed = /^[\w$]+(-[a-zA-Z]\w*)+/.exec(source.text.slice(offset, offset + 200))?.[0];
            const hint = (dashed !== undefined && context.values.has(dashed)
                ? `Nunjucks reads the dash in "${dashed}" as a minus. Rename the value, or put it in a map: map["${dashed}"].`
                : undefined) ??
                (0,suggest/* didYouMean */.a)(name, [...scope.names(), ...context.values.keys(), 'true', 'false', 'none']) ??
                (0,hints/* joinHints */.Bs)(this.rendering.hintForMissing(context.values, name), (0,functions/* hasFunction */.Dc)(name) ? `For the function, write ${name}().` : undefined);
            const otherTool = (0,hints/* otherToolHint */.Qm)(source, offset, 'nunjucks');
            return new problems/* UserError */.yo(`No value named ${(0,templates_source/* quoted */.TL)(name)}`, { hint: (0,hints/* joinHints */.Bs)(hint, otherTool) });
        });
    }
    operate({ first, rest }, scope) {
        const { rendering } = this;
        let left = this.evaluate(first, scope);
        for (const { offset, operator, operand } of rest) {
            const apply = OPERATORS[operator];
            if (apply === undefined && isTruthy(left) === (operator === 'or'))
                return left;
            const right = this.evaluate(operand, scope);
            rendering.offset = offset;
            const result = apply === undefined ? right : apply(left, right, rendering.budget);
            const readsText = apply !== undefined && (typeof left === 'string' || typeof right === 'string');
            if (readsText && typeof result === 'string')
                rendering.join([left, right], result);
            left = readsText && typeof result === 'number' ? rendering.derive([left, right], result) : result;
        }
        return left;
    }
    follow({ head, links }, scope) {
        const isCall = head.kind === 'name' && links[0]?.kind === 'call';
        let value = isCall ? this.callable(head.name, scope) : this.tryEvaluate(head, scope);
        links.forEach((link, index) => {
            this.rendering.budget.step();
            value = this.apply(link, value, scope, links[index + 1]?.kind === 'call');
        });
        return value;
    }
    apply(link, subject, scope, isCalled) {
        const { rendering } = this;
        if (link.kind === 'filter' && FILTERS.get(link.name) === DEFAULT_FILTER) {
            const filter = subject instanceof Missing ? DEFAULT_FOR_MISSING : DEFAULT_FILTER;
            const given = this.evaluateArguments(link, scope);
            return callBuiltin(rendering, [link.name, filter], subject instanceof Missing ? null : subject, given);
        }
        if (subject instanceof Missing) {
            if (link.kind === 'member')
                return subject;
            if (link.kind === 'test' && link.name.endsWith('defined'))
                return link.name === 'undefined';
        }
        const value = requireValue(rendering, subject);
        if (link.kind === 'member') {
            const key = this.evaluate(link.key, scope);
            rendering.offset = link.offset;
            return lookUp(rendering, value, key, isCalled);
        }
        const given = this.evaluateArguments(link, scope);
        if (link.kind === 'call') {
            if (value instanceof Callable)
                return value.call(...given);
            throw new problems/* UserError */.yo(`Cannot call ${(0,values_value/* describeType */.MF)(value)}`);
        }
        const builtin = (link.kind === 'test' ? TESTS : FILTERS).get(link.name);
        if (builtin !== undefined)
            return callBuiltin(rendering, [link.name, builtin], value, given);
        return (0,functions/* callFunction */.Tx)(link.name, [...positional(link.name, given), value], rendering.context);
    }
    evaluateArguments({ offset, args }, scope) {
        const values = args.positional.map((argument) => this.evaluate(argument, scope));
        const keywords = args.keywords.length === 0 ? NO_KEYWORDS : this.evaluatePairs(args.keywords, scope);
        this.rendering.offset = offset;
        return [values, keywords];
    }
    /** What `name(…)` calls: a macro, else a global or a function. A plain value of that name does not hide them. */
    callable(name, scope) {
        const macro = this.variable(name, scope);
        if (macro instanceof Callable)
            return macro;
        const { context, source, offset } = this.rendering;
        const own = GLOBALS.get(name);
        if (own === undefined && !(0,functions/* hasFunction */.Dc)(name)) {
            const near = (0,suggest/* didYouMean */.a)(name, [...scope.names(), ...GLOBALS.keys(), ...(0,functions/* functionNames */.T6)()]);
            const asFilter = FILTERS.has(name) ? `It is a filter: write value | ${name}.` : undefined;
            const hint = (0,hints/* otherToolHint */.Qm)(source, offset, 'nunjucks') ?? hints/* HELM_FUNCTIONS */.Dy.get(name) ?? asFilter ?? near;
            throw new problems/* UserError */.yo(`No macro or function named ${(0,templates_source/* quoted */.TL)(name)}`, { hint });
        }
        return new Callable((...given) => {
            const args = positional(name, given);
            return own === undefined ? (0,functions/* callFunction */.Tx)(name, args, context) : (0,calls/* withCallName */.q$)(name, () => own(args, context.budget));
        });
    }
    define({ name, parameters, body }, outer) {
        const { rendering } = this;
        const { source } = rendering;
        rendering.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9 + parameters.size);
        const names = [...parameters.keys()];
        return new Callable((args, keywords) => {
            rendering.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9 + names.length);
            const scope = new Scope(outer);
            const accepted = keywords.has('caller') ? [...names, 'caller'] : names;
            const named = (0,calls/* withCallName */.q$)(name, () => nameArguments(accepted, args, keywords));
            for (const [parameter, value] of named)
                scope.variables.set(parameter, value);
            return rendering.capture(() => rendering.call(source, () => {
                for (const [parameter, fallback] of parameters) {
                    if (!scope.variables.has(parameter))
                        scope.variables.set(parameter, fallback && this.evaluate(fallback, scope));
                }
                this.run(body, scope);
            }));
        });
    }
}
function positional(name, [args, keywords]) {
    if (keywords.size > 0)
        throw new problems/* UserError */.yo(`${name}: takes its arguments in order, without names`);
    return args;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/templates/template.ts
var template = __webpack_require__(18017);
;// CONCATENATED MODULE: ./src/templates/nunjucks/lexer.ts


/** `{{`, `{%`, `{#` */
const TAG_START = /\{[{%#]/g;
/** `{% raw %}`, `{%- endverbatim -%}` */
const RAW = /\{%(-?)\s*(end)?(raw|verbatim)\s*(-?)%\}/y;
const SPACE = /\s*/y;
/** `db_host`, `$x` */
const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const NUMBER = /\d+(\.\d+)?/y;
/** `r/^a.+/gi` */
const PATTERN = /r\/.*?(?<!\\)\/[gimy]*/y;
/** `===`, `<=`, `//`, `|`, `(` */
const SYMBOL = /[=!]==?|[<>]=|\/\/|\*\*|[-+*/%~|.,:<>=()[\]{}]/y;
/** A cursor over a Nunjucks template. The current token is kept in its fields. */
class Lexer {
    source;
    kind = 'close';
    /** The token as written. */
    text = '';
    offset = 0;
    tagStart = 0;
    position = 0;
    closer = '';
    /** Inside a map's braces, `}}` ends two maps and not the tag. */
    braces = 0;
    trimsNext = false;
    input;
    constructor(source) {
        this.source = source;
        this.input = source.text;
    }
    /** Gives `onText` the text up to the next tag, and moves to that tag's first token. */
    nextTag(onText) {
        const { input } = this;
        for (;;) {
            TAG_START.lastIndex = this.position;
            const open = TAG_START.test(input) ? TAG_START.lastIndex - 2 : input.length;
            const trims = input[open + 2] === '-';
            this.passText(open, trims, onText);
            if (open === input.length)
                return undefined;
            this.tagStart = open;
            this.position = open + (trims ? 3 : 2);
            const second = input[open + 1];
            if (second === '#')
                this.skipComment();
            else if (second === '{' || !this.passRaw(onText)) {
                this.closer = second === '{' ? '}}' : '%}';
                this.advance();
                return second === '{' ? '{{' : '{%';
            }
        }
    }
    advance() {
        const { input } = this;
        this.offset = this.position = (0,templates_source/* endOfMatch */.AF)(SPACE, input, this.position);
        this.kind = this.scan();
        this.text = input.slice(this.offset, this.position);
        if (this.text === '{')
            this.braces++;
        if (this.text === '}')
            this.braces--;
    }
    /** Whether the current token is followed by `=`, as the name of a keyword argument is. */
    precedesAssignment() {
        const next = (0,templates_source/* endOfMatch */.AF)(SPACE, this.input, this.position);
        return this.input[next] === '=' && this.input[next + 1] !== '=';
    }
    passText(end, trimsEnd, onText) {
        const start = this.trimsNext ? (0,templates_source/* endOfMatch */.AF)(SPACE, this.input, this.position) : this.position;
        const whole = this.input.slice(start, end);
        const text = trimsEnd ? whole.trimEnd() : whole;
        if (text !== '')
            onText(text, start);
    }
    skipComment() {
        const end = this.input.indexOf('#}', this.tagStart + 2);
        if (end === -1) {
            const hint = 'Add "#}". To keep text such as ${#list[@]}, put it between {% raw %} and {% endraw %}.';
            throw this.source.error(this.tagStart, 'This comment is never closed', hint);
        }
        this.trimsNext = this.input[end - 1] === '-';
        this.position = end + 2;
    }
    /** If a `raw` block opens here, passes it as text. Such blocks nest. */
    passRaw(onText) {
        const { input } = this;
        let depth = 0;
        let keyword;
        for (let start = this.tagStart; start !== -1; start = input.indexOf('{%', start + 2)) {
            RAW.lastIndex = start;
            const [tag = '', trimsBefore, end, word, trimsAfter] = RAW.exec(input) ?? [];
            if (depth === 0 && (word === undefined || end !== undefined))
                return false;
            keyword ??= word;
            if (word !== keyword)
                continue;
            depth += end === undefined ? 1 : -1;
            if (depth === 0)
                this.passText(start, trimsBefore === '-', onText);
            if (depth === 0 || start === this.tagStart)
                [this.position, this.trimsNext] = [start + tag.length, trimsAfter === '-'];
            if (depth === 0)
                return true;
        }
        throw this.source.error(this.tagStart, `This "${keyword}" is never closed`, `Add {% end${keyword} %}.`);
    }
    scan() {
        const { input, offset, closer } = this;
        const first = input.charAt(offset);
        if (first === '')
            throw this.source.error(this.tagStart, 'This tag is never closed', `Add "${closer}".`);
        const trims = first === '-';
        if (this.braces <= 0 && input.startsWith(closer, trims ? offset + 1 : offset)) {
            this.trimsNext = trims;
            this.position += trims ? 3 : 2;
            return 'close';
        }
        if (first === '"' || first === "'") {
            this.position = (0,templates_source/* endOfQuoted */.Lc)(input, offset);
            if (this.position === -1)
                throw this.source.error(offset, 'This string is never closed', `Add the closing ${first}.`);
            return 'string';
        }
        if (first === 'r' && input[offset + 1] === '/' && this.text !== '.') {
            if (this.passes(PATTERN))
                return 'pattern';
            const hint = 'To divide a variable "r", write r / 2.';
            throw this.source.error(offset, 'This regular expression is never closed', hint);
        }
        if (this.passes(NAME)) {
            this.source.checkName(offset, this.position);
            return 'name';
        }
        if (this.passes(SYMBOL))
            return 'symbol';
        if (this.passes(NUMBER))
            return 'number';
        const character = String.fromCodePoint(input.codePointAt(offset) ?? 0);
        const hint = '!&'.includes(character) ? 'Nunjucks has the words "not", "and" and "or".' : undefined;
        const otherTool = (0,hints/* otherToolHint */.Qm)(this.source, offset, 'nunjucks');
        throw this.source.error(offset, `Unexpected ${(0,templates_source/* quoted */.TL)(character)} in a tag`, otherTool ?? hint);
    }
    passes(pattern) {
        this.position = (0,templates_source/* endOfMatch */.AF)(pattern, this.input, this.offset);
        return this.position > this.offset;
    }
}

;// CONCATENATED MODULE: ./src/templates/nunjucks/expression-parser.ts









/** The operators, loosest first. `not` is a prefix and `is` takes a test's name, but each has its place too. */
const PRECEDENCE = ['or', 'and', 'not', 'in', 'is', '== != === !== < > <= >=', '+ - ~', '* / // %', '**'];
const LEVELS = new Map(PRECEDENCE.flatMap((operators, level) => operators.split(' ').map((text) => [text, level])));
const NOT_LEVEL = PRECEDENCE.indexOf('not');
const CONSTANTS = new Map(Object.entries({ true: true, false: false, none: null, null: null }));
const ESCAPES = { n: '\n', t: '\t', r: '\r' };
const NO_ARGUMENTS = { positional: [], keywords: [] };
/** Parses what stands inside a tag. */
class ExpressionParser {
    source;
    budget;
    needs = (0,template/* noNeeds */.J)();
    lexer;
    nesting = 0;
    constructor(source, budget) {
        this.source = source;
        this.budget = budget;
        this.lexer = new Lexer(source);
    }
    parseExpression() {
        const value = this.parseOperations(0);
        const { offset } = this.lexer;
        if (!this.skip('if'))
            return value;
        const condition = this.parseOperations(0);
        const otherwise = this.skip('else') ? this.parseInner() : literal(offset, '');
        return { kind: 'conditional', offset, condition, value, otherwise };
    }
    /** Gives the current token's text, and moves on. */
    take() {
        const { text } = this.lexer;
        this.budget.step(template/* STEPS_PER_TOKEN */.W);
        this.lexer.advance();
        return text;
    }
    skip(text) {
        if (this.lexer.text !== text)
            return false;
        this.take();
        return true;
    }
    expect(text) {
        if (!this.skip(text))
            throw this.expected(`"${text}"`);
    }
    takeName() {
        if (this.lexer.kind !== 'name')
            throw this.expected('a name');
        return this.take();
    }
    expected(what) {
        const { text, offset } = this.lexer;
        const hint = text === '.' ? 'This file is read as Nunjucks, where a value has no dot before it.' : undefined;
        const otherTool = (0,hints/* otherToolHint */.Qm)(this.source, offset, 'nunjucks');
        return this.source.error(offset, `Expected ${what}, but found ${(0,templates_source/* quoted */.TL)(text)}`, otherTool ?? hint);
    }
    /** Items with commas between them, up to and past `closer`. */
    parseItems(closer, parseItem) {
        while (this.lexer.text !== closer) {
            parseItem();
            if (!this.skip(','))
                break;
        }
        this.expect(closer);
    }
    /** Parses a filter's name and arguments. `subject` is the filtered expression, given for a chain's first filter. */
    parseFilter(subject) {
        const { offset } = this.lexer;
        const name = this.takeName();
        if (!FILTERS.has(name)) {
            if (!(0,functions/* hasFunction */.Dc)(name)) {
                const hint = hints/* HELM_FUNCTIONS */.Dy.get(name) ?? (0,suggest/* didYouMean */.a)(name, [...FILTERS.keys(), ...(0,functions/* functionNames */.T6)()]);
                throw this.source.error(offset, `No filter named ${(0,templates_source/* quoted */.TL)(name)}`, hint);
            }
            this.need(name, subject);
        }
        return { kind: 'filter', offset, name, args: this.parseArguments() };
    }
    parseArguments() {
        if (!this.skip('('))
            return NO_ARGUMENTS;
        const positional = [];
        const keywords = [];
        this.parseItems(')', () => {
            if (!this.lexer.precedesAssignment())
                return void positional.push(this.parseInner());
            const name = this.takeName();
            this.take();
            keywords.push([name, this.parseInner()]);
        });
        return { positional, keywords };
    }
    need(name, argument) {
        this.needs.functions.add(name);
        if (name === 'insertTemplate')
            this.needs.inserted.add(stringLiteral(argument));
    }
    nested(parse) {
        this.source.checkNesting(++this.nesting, this.lexer.offset);
        const expression = parse();
        this.nesting--;
        return expression;
    }
    parseInner() {
        return this.nested(() => this.parseExpression());
    }
    /** After an operand, `not` can only begin `not in`. */
    currentLevel() {
        return LEVELS.get(this.lexer.text === 'not' ? 'in' : this.lexer.text) ?? -1;
    }
    parseOperations(weakest) {
        const { offset } = this.lexer;
        let first = weakest <= NOT_LEVEL && this.skip('not')
            ? { kind: 'not', offset, operand: this.nested(() => this.parseOperations(NOT_LEVEL)) }
            : this.parseFiltered();
        for (let above = Infinity, level = this.currentLevel(); level >= weakest; level = this.currentLevel()) {
            if (level >= above)
                throw this.expected('parentheses around the test');
            above = level;
            first = this.lexer.text === 'is' ? this.parseTest(first) : this.parseLevel(first, level);
        }
        return first;
    }
    parseLevel(first, level) {
        const rest = [];
        while (this.currentLevel() === level) {
            const { offset } = this.lexer;
            const operator = this.take();
            if (operator === 'not')
                this.expect('in');
            const operand = this.parseOperations(level + 1);
            rest.push({ offset, operator: operator === 'not' ? 'not in' : operator, operand });
        }
        return { kind: 'operations', offset: first.offset, first, rest };
    }
    parseTest(head) {
        this.take();
        const negated = this.skip('not');
        const { offset } = this.lexer;
        const name = this.takeName();
        if (!TESTS.has(name))
            throw this.source.error(offset, `No test named ${(0,templates_source/* quoted */.TL)(name)}`, (0,suggest/* didYouMean */.a)(name, TESTS.keys()));
        const test = chain(head, [{ kind: 'test', offset, name, args: this.parseArguments() }]);
        return negated ? { kind: 'not', offset, operand: test } : test;
    }
    parseFiltered() {
        const head = this.parseSigned();
        const links = [];
        while (this.skip('|'))
            links.push(this.parseFilter(links.length === 0 ? head : undefined));
        return chain(head, links);
    }
    parseSigned() {
        const { text, offset } = this.lexer;
        if (text !== '-' && text !== '+')
            return this.parsePostfixed();
        this.take();
        return { kind: text, offset, operand: this.nested(() => this.parseSigned()) };
    }
    parsePostfixed() {
        const head = this.parsePrimary();
        const links = [];
        for (;;) {
            const { text, offset } = this.lexer;
            if (text === '(') {
                const args = this.parseArguments();
                if (head.kind === 'name' && links.length === 0)
                    this.need(head.name, args.positional[0]);
                links.push({ kind: 'call', offset: links.at(-1)?.offset ?? head.offset, args });
            }
            else if (this.skip('.')) {
                links.push({ kind: 'member', offset: this.lexer.offset, key: literal(offset, this.takeName()) });
            }
            else if (this.skip('[')) {
                links.push({ kind: 'member', offset, key: this.parseInner() });
                this.expect(']');
            }
            else
                return chain(head, links);
        }
    }
    parsePrimary() {
        const { kind, text, offset } = this.lexer;
        if (kind === 'string')
            return literal(offset, readString(this.take()));
        if (kind === 'number')
            return literal(offset, readNumber(this.take()));
        if (kind === 'pattern')
            return literal(offset, this.takePattern());
        if (kind === 'name') {
            const constant = CONSTANTS.get(this.take());
            return constant === undefined ? { kind: 'name', offset, name: text } : literal(offset, constant);
        }
        if (this.skip('(')) {
            const inner = this.parseInner();
            this.expect(')');
            return inner;
        }
        if (this.skip('[')) {
            const items = [];
            this.parseItems(']', () => items.push(this.parseInner()));
            return { kind: 'list', offset, items };
        }
        if (!this.skip('{'))
            throw this.expected('a value');
        const entries = [];
        this.parseItems('}', () => {
            const key = this.lexer.kind === 'string' ? readString(this.take()) : this.takeName();
            this.expect(':');
            entries.push([key, this.parseInner()]);
        });
        return { kind: 'map', offset, entries };
    }
    takePattern() {
        const { offset } = this.lexer;
        const written = this.take();
        const end = written.lastIndexOf('/');
        try {
            return new Pattern(new RegExp(written.slice('r/'.length, end), written.slice(end + 1)));
        }
        catch {
            throw this.source.error(offset, 'This is not a valid regular expression');
        }
    }
}
function chain(head, links) {
    return links.length === 0 ? head : { kind: 'chain', offset: head.offset, head, links };
}
function stringLiteral(expression) {
    return expression?.kind === 'literal' && typeof expression.value === 'string' ? expression.value : undefined;
}
function literal(offset, value) {
    return { kind: 'literal', offset, value };
}
function readString(written) {
    return written.slice(1, -1).replace(/\\([^])/g, (_, character) => ESCAPES[character] ?? character);
}
/** An integer beyond 2^53, such as an account id, keeps its digits, as it does in YAML. */
function readNumber(written) {
    const number = Number(written);
    return number > Number.MAX_SAFE_INTEGER && /^\d{1,100}$/.test(written) ? BigInt(written) : number;
}

;// CONCATENATED MODULE: ./src/templates/nunjucks/parser.ts




const TAGS = 'if for set macro call filter switch block extends include import from raw'.split(' ');
const INNER_TAGS = /^(end\w+|else|elif|elseif|case|default)$/;
/** A path that begins with a dot is relative to the template that names it, and any other to the set's folder. */
function resolvePath(path, from) {
    return /^\.\.?\//.test(path) ? external_node_path_.posix.join(external_node_path_.posix.dirname(from.path), path) : path;
}
/**
 * Parses Nunjucks' language. The library's own parser takes quadratic time on white space, overflows the stack on
 * long chains, and leaves the precedence of operators to the JavaScript that it generates.
 */
class Parser extends ExpressionParser {
    blocks = new Map();
    hasExtends = false;
    depth = 0;
    parseFile() {
        const [body] = this.parseBlock([]);
        return { body, blocks: this.blocks, hasExtends: this.hasExtends };
    }
    /** Parses statements up to the end of the file, or up to one of `closers`, whose name it consumes. */
    parseBlock(closers) {
        const { lexer } = this;
        const block = [];
        const onText = (text, offset) => void block.push({ kind: 'text', offset, text });
        for (let tag = lexer.nextTag(onText); tag !== undefined; tag = lexer.nextTag(onText)) {
            const offset = lexer.tagStart;
            if (tag === '{%' && closers.includes(lexer.text))
                return [block, this.take()];
            block.push(tag === '{{' ? { kind: 'print', offset, value: this.parseExpression() } : this.parseStatement(closers));
            this.expectClose();
        }
        return [block, undefined];
    }
    /** Ends the current tag, and parses up to `end<keyword>` or one of the `others`. */
    parseBody(keyword, offset, ...others) {
        this.expectClose();
        this.source.checkNesting(++this.depth, offset);
        const [body, closer] = this.parseBlock([`end${keyword}`, ...others]);
        this.depth--;
        if (closer !== undefined)
            return [body, closer];
        throw this.source.error(offset, `This "${keyword}" is never closed`, `Add {% end${keyword} %}.`);
    }
    expectClose() {
        if (this.lexer.kind !== 'close')
            throw this.expected('the end of the tag');
    }
    parseStatement(closers) {
        const offset = this.lexer.tagStart;
        const keyword = this.takeName();
        switch (keyword) {
            case 'if':
                return this.parseIf(offset);
            case 'switch':
                return this.parseSwitch(offset);
            case 'for':
                return this.parseFor(offset);
            case 'set': {
                const names = this.parseNames();
                const value = this.skip('=') ? this.parseExpression() : this.parseCapture(keyword, offset);
                return { kind: 'set', offset, names, value };
            }
            case 'macro': {
                const name = this.takeName();
                const parameters = this.parseParameters();
                const [body] = this.parseBody(keyword, offset);
                return { kind: 'set', offset, names: [name], value: { kind: 'macro', offset, name, parameters, body } };
            }
            case 'call':
                return { kind: 'print', offset, value: this.parseCall(offset) };
            case 'filter': {
                const filters = [this.parseFilter()];
                while (this.skip('|'))
                    filters.push(this.parseFilter());
                return { kind: 'print', offset, value: chain(this.parseCapture(keyword, offset), filters) };
            }
            case 'block':
                return this.parseNamedBlock(offset);
            case 'extends':
                this.hasExtends = true;
                return { kind: 'extends', offset, path: this.parsePath() };
            case 'include': {
                const path = this.parsePath();
                const optional = this.skip('ignore');
                if (optional)
                    this.expect('missing');
                return { kind: 'include', offset, path, optional };
            }
            case 'import':
            case 'from':
                return this.parseImport(keyword, offset);
        }
        const open = closers[0] === undefined ? 'No block is open here.' : `The open block ends with {% ${closers[0]} %}.`;
        const misplaced = INNER_TAGS.test(keyword);
        const message = misplaced ? `Unexpected {% ${keyword} %}` : `No tag named ${(0,templates_source/* quoted */.TL)(keyword)}`;
        throw this.source.error(offset, message, misplaced ? open : (0,suggest/* didYouMean */.a)(keyword, [...TAGS, ...closers]));
    }
    parseIf(offset) {
        const branches = [];
        for (;;) {
            const condition = this.parseExpression();
            const [body, closer] = this.parseBody('if', offset, 'elif', 'elseif', 'else');
            branches.push({ condition, body });
            if (closer === 'elif' || closer === 'elseif')
                continue;
            return { kind: 'choice', offset, branches, otherwise: closer === 'else' ? this.parseBody('if', offset)[0] : [] };
        }
    }
    parseSwitch(offset) {
        const subject = this.parseExpression();
        const branches = [];
        let [, closer] = this.parseBody('switch', offset, 'case', 'default');
        while (closer === 'case') {
            const condition = this.parseExpression();
            const [body, next] = this.parseBody('switch', offset, 'case', 'default');
            branches.push({ condition, body });
            closer = next;
        }
        const otherwise = closer === 'default' ? this.parseBody('switch', offset)[0] : [];
        return { kind: 'choice', offset, subject, branches, otherwise };
    }
    parseFor(offset) {
        const names = this.parseNames();
        this.expect('in');
        const over = this.parseExpression();
        const [body, closer] = this.parseBody('for', offset, 'else');
        const otherwise = closer === 'else' ? this.parseBody('for', offset)[0] : [];
        return { kind: 'for', offset, names, over, body, otherwise };
    }
    parseNames() {
        const names = [this.takeName()];
        while (this.skip(','))
            names.push(this.takeName());
        return names;
    }
    parseCapture(keyword, offset) {
        return { kind: 'capture', offset, body: this.parseBody(keyword, offset)[0] };
    }
    parseParameters() {
        const parameters = new Map();
        this.expect('(');
        this.parseItems(')', () => parameters.set(this.takeName(), this.skip('=') ? this.parseExpression() : undefined));
        return parameters;
    }
    /** A call whose body becomes the keyword argument `caller`. */
    parseCall(offset) {
        const parameters = this.lexer.text === '(' ? this.parseParameters() : new Map();
        const callee = this.parseExpression();
        const last = callee.kind === 'chain' ? callee.links.at(-1) : undefined;
        if (callee.kind !== 'chain' || last?.kind !== 'call') {
            throw this.source.error(callee.offset, 'A "call" needs a macro with its arguments', 'Write {% call name() %}.');
        }
        const caller = { kind: 'macro', offset, name: 'caller', parameters, body: this.parseBody('call', offset)[0] };
        const call = { ...last, args: { ...last.args, keywords: [...last.args.keywords, ['caller', caller]] } };
        return chain(callee.head, callee.links.with(-1, call));
    }
    parseNamedBlock(offset) {
        const name = this.takeName();
        const [body] = this.parseBody('block', offset);
        this.skip(name);
        if (this.blocks.has(name))
            throw this.source.error(offset, `The block ${(0,templates_source/* quoted */.TL)(name)} is defined twice`);
        this.blocks.set(name, body);
        return { kind: 'block', offset, name };
    }
    parsePath() {
        const path = this.parseExpression();
        const written = stringLiteral(path);
        this.needs.included.add(written === undefined ? undefined : resolvePath(written, this.source));
        return path;
    }
    parseImport(keyword, offset) {
        const path = this.parsePath();
        this.expect(keyword === 'import' ? 'as' : 'import');
        const names = keyword === 'import' ? this.takeName() : this.parseAliases();
        const withContext = this.skip('with');
        if (withContext || this.skip('without'))
            this.expect('context');
        return { kind: 'import', offset, path, names, withContext };
    }
    parseAliases() {
        const aliases = [];
        do {
            const name = this.takeName();
            aliases.push([name, this.skip('as') ? this.takeName() : name]);
        } while (this.skip(','));
        return aliases;
    }
}

;// CONCATENATED MODULE: ./src/templates/nunjucks/executor.ts









/** Runs the statements of one template and of those that it extends. */
class Executor extends Evaluator {
    /** Each block's definitions, from the template itself up to its furthest parent. */
    blocks = new Map();
    parent;
    runFile({ source, file }, scope) {
        const { rendering } = this;
        rendering.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9 * (1 + file.blocks.size));
        for (const [name, body] of file.blocks)
            this.blocks.set(name, [...(this.blocks.get(name) ?? []), { source, body }]);
        if (!file.hasExtends)
            return this.run(file.body, scope);
        // A child's own text is dropped, unless its `extends` stands in a branch that is not taken.
        const text = rendering.capture(() => this.run(file.body, scope));
        const { parent } = this;
        if (parent === undefined)
            return rendering.write(text);
        this.parent = undefined;
        rendering.offset = parent.offset;
        rendering.call(parent.template.source, () => this.runFile(parent.template, scope));
    }
    run(block, scope) {
        for (const statement of block) {
            this.rendering.offset = statement.offset;
            this.execute(statement, scope);
        }
    }
    execute(statement, scope) {
        const { rendering } = this;
        switch (statement.kind) {
            case 'text':
                rendering.budget.step();
                return rendering.write(statement.text, true);
            case 'print': {
                const value = this.evaluate(statement.value, scope);
                rendering.offset = statement.offset;
                const text = toText(value, rendering.budget);
                return rendering.write(Array.isArray(value) ? rendering.join(value, text) : text);
            }
            case 'set': {
                const value = this.evaluate(statement.value, scope);
                rendering.budget.copyItems(statement.names.length);
                const isMacro = statement.value.kind === 'macro';
                return statement.names.forEach((name) => (isMacro ? scope.defineMacro(name, value) : scope.set(name, value)));
            }
            case 'choice':
                return this.run(this.choose(statement, scope), scope);
            case 'for':
                return this.loop(statement, scope);
            case 'include': {
                const path = this.pathOf(statement.path, scope);
                if (statement.optional && rendering.templates.isMissing(path))
                    return undefined;
                return this.runOther(this.open(path), new Scope(scope));
            }
            case 'import':
                return this.import(statement, scope);
            case 'extends':
                this.parent = { template: this.open(this.pathOf(statement.path, scope)), offset: statement.offset };
                return undefined;
            case 'block':
                if (this.parent === undefined)
                    this.runBlock(statement.name, 0, scope);
        }
    }
    choose({ subject, branches, otherwise }, scope) {
        const compared = subject && this.evaluate(subject, scope);
        let matched = false;
        for (const { condition, body } of branches) {
            this.rendering.budget.copyItems(1);
            if (!matched) {
                const value = this.evaluate(condition, scope);
                matched = compared === undefined ? isTruthy(value) : strictlyEqual(compared, value, this.rendering.budget);
            }
            // An empty `case` falls through to the next.
            if (matched && (subject === undefined || body.length > 0))
                return body;
        }
        return otherwise;
    }
    loop({ offset, names, over, body, otherwise }, outer) {
        const { rendering } = this;
        const collection = this.evaluate(over, outer);
        rendering.offset = over.offset;
        const items = this.itemsOf(collection, names.length);
        const { length } = items;
        const scope = new Scope(outer, 'loop');
        const loop = new Map().set('length', length);
        if (length === 0)
            return this.run(otherwise, scope);
        scope.variables.set('loop', loop);
        items.forEach((item, index) => {
            rendering.offset = offset;
            rendering.budget.step(names.length);
            const parts = names.length === 1 ? [item] : item;
            if (!Array.isArray(parts))
                throw new problems/* UserError */.yo(`Cannot take ${names.length} variables from ${(0,values_value/* describeType */.MF)(item)}`);
            names.forEach((name, position) => scope.variables.set(name, parts[position]));
            loop.set('index', index + 1).set('index0', index);
            loop.set('revindex', length - index).set('revindex0', length - index - 1);
            loop.set('first', index === 0).set('last', index === length - 1);
            this.run(body, scope);
        });
    }
    itemsOf(collection, variableCount) {
        const { rendering } = this;
        rendering.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9);
        if (collection === null)
            return [];
        if (Array.isArray(collection))
            return collection;
        if (typeof collection === 'string') {
            rendering.budget.step(collection.length);
            return rendering.derive([collection], collection.split(''));
        }
        if (collection instanceof Map && variableCount > 1) {
            rendering.budget.step(collection.size);
            return [...collection];
        }
        const hint = collection instanceof Map ? 'Write {% for key, value in map %}.' : 'To count, use range(3).';
        const what = collection instanceof Map ? 'a map with one variable' : (0,values_value/* describeType */.MF)(collection);
        throw new problems/* UserError */.yo(`Cannot loop over ${what}`, { hint });
    }
    pathOf(expression, scope) {
        const path = this.evaluate(expression, scope);
        this.rendering.offset = expression.offset;
        if (typeof path !== 'string')
            throw new problems/* UserError */.yo(`A template's path must be a string, but is ${(0,values_value/* describeType */.MF)(path)}`);
        this.rendering.budget.scanText(path.length);
        return resolvePath(path, this.rendering.source);
    }
    open(path) {
        return this.rendering.templates.included(path);
    }
    runOther(template, scope) {
        this.rendering.call(template.source, () => new Executor(this.rendering).runFile(template, scope));
    }
    import({ path, names, withContext }, scope) {
        const template = this.open(this.pathOf(path, scope));
        const own = new Scope(withContext ? scope : undefined);
        this.rendering.capture(() => this.runOther(template, own));
        const exported = new Map();
        for (const [name, value] of own.variables)
            if (value !== undefined && !name.startsWith('_'))
                exported.set(name, value);
        if (typeof names === 'string')
            return scope.set(names, exported);
        this.rendering.budget.step(names.length);
        for (const [name, alias] of names) {
            const value = exported.get(name);
            if (value === undefined) {
                const hint = name.startsWith('_') ? 'A name with "_" in front is private.' : (0,suggest/* didYouMean */.a)(name, exported.keys());
                throw new problems/* UserError */.yo(`${template.source.at.file} exports nothing named ${(0,templates_source/* quoted */.TL)(name)}`, { hint });
            }
            scope.set(alias, value);
        }
    }
    runBlock(name, level, outer) {
        const { rendering } = this;
        const definition = this.blocks.get(name)?.[level];
        if (definition === undefined)
            throw new problems/* UserError */.yo(`No parent template has a block named ${(0,templates_source/* quoted */.TL)(name)}`);
        rendering.budget.step(values_budget/* STEPS_PER_COLLECTION */.D9);
        const scope = new Scope(outer, 'block');
        scope.variables.set('super', new Callable(() => rendering.capture(() => this.runBlock(name, level + 1, outer))));
        rendering.call(definition.source, () => this.run(definition.body, scope));
    }
}
function parseNunjucksTemplate(source, budget) {
    const parser = new Parser(source, budget);
    const template = {
        source,
        file: parser.parseFile(),
        needs: parser.needs,
        render: (rendering) => new Executor(rendering).runFile(template, new Scope()),
    };
    return template;
}


/***/ })

};
