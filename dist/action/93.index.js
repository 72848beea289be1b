export const id = 93;
export const ids = [93];
export const modules = {

/***/ 55093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  functions: () => (/* binding */ functions)
});

// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/yaml/read.ts + 4 modules
var read = __webpack_require__(4339);
// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __webpack_require__(96109);
// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/templates/values/characters.ts
var characters = __webpack_require__(48124);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var value = __webpack_require__(2231);
// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __webpack_require__(6926);
// EXTERNAL MODULE: ./src/templates/functions/json.ts
var json = __webpack_require__(57007);
// EXTERNAL MODULE: ./src/templates/functions/conversions.ts
var conversions = __webpack_require__(65476);
;// CONCATENATED MODULE: ./src/templates/functions/yaml/style.ts

/** All that Go's YAML writes only as an escape. Tabs and characters beyond U+FFFF are among them. */
const UNPRINTABLE = '[^\\n -~\\xa0-\\ud7ff\\ue000-\\ufefe\\uff00-\\ufffd]';
const NEEDS_ESCAPE = new RegExp(`${UNPRINTABLE}|[\\u2028\\u2029]`);
/** `~`, `yes`, `Off`: YAML 1.1 reads these as null or a boolean. */
const WORD = /^(?:|~|[nN]ull|NULL|[yYnN]|[yY]es|YES|[nN]o|NO|[tT]rue|TRUE|[fF]alse|FALSE|[oO]n|ON|[oO]ff|OFF)$/;
/** `-.inf`, `.NaN` */
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
/** `.5`, `1.`, `-1e3` */
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const BASE_60 = /^[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/;
/** `2024-01-02`, `2024-01-02T03:04:05Z` */
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:[Tt]\d\d?:\d\d?:\d\d?(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)| +\d\d?:\d\d?:\d\d?(?:\.\d+)?)?$/;
/** `#a`, `- a`, `a: b`, `a #b`: what a plain scalar cannot hold. */
const INDICATOR = /^(?:[ #,[\]{}&*!|>'"%@`]|[-?](?: |$)|---|\.\.\.)|:(?: |$)| #| $/;
/** How Go's YAML library writes a string. */
function styleOf(text) {
    if (NEEDS_ESCAPE.test(text))
        return 'double';
    if (text.includes('\n'))
        return / \n| $/.test(text) ? 'double' : 'literal';
    if (readsAsOtherType(text))
        return 'double';
    return INDICATOR.test(text) ? 'single' : 'plain';
}
function readsAsOtherType(text) {
    if (WORD.test(text) || NOT_FINITE.test(text))
        return true;
    if (text.length > conversions/* MAX_NUMBER_TEXT_LENGTH */.OU || !/^[-+.\d]/.test(text))
        return false;
    const digits = text.replace(text.startsWith('.') ? /(?<=\d)_(?=\d)/g : /_/g, '');
    const isFloat = FLOAT.test(digits) && Number.isFinite(Number(digits));
    const isInteger = (0,conversions/* parseInteger */.cG)(digits) !== undefined || /^0x[\da-f]{16}$/i.test(digits);
    return isFloat || isInteger || BASE_60.test(text) || TIMESTAMP.test(text);
}
/** The order of keys in Go's YAML: other characters before letters, and runs of digits by their value. */
function compareKeys(a, b) {
    let index = 0;
    while (index < a.length && a[index] === b[index])
        index++;
    const [x, y] = [a[index], b[index]];
    if (x === undefined || y === undefined)
        return a.length - b.length;
    const [xIsLetter, yIsLetter] = [/\p{L}/u.test(x), /\p{L}/u.test(y)];
    if (xIsLetter !== yIsLetter)
        return xIsLetter ? 1 : -1;
    const byCode = x < y ? -1 : 1;
    if (xIsLetter)
        return byCode;
    // Zeros after the common prefix are not leading zeros if that prefix ends in a number, as in "a101" and "a12".
    let before = index;
    while (a[before - 1] === '0')
        before--;
    const lead = /[1-9]/.test(a[before - 1] ?? '') ? '1' : '';
    const [m = '', n = ''] = [a, b].map((key) => /^\d*/.exec(key.slice(index))?.[0]);
    return Number(lead + m) - Number(lead + n) || m.length - n.length || byCode;
}

;// CONCATENATED MODULE: ./src/templates/functions/yaml/index.ts









const STEPS_PER_DOCUMENT = 100;
const STEPS_PER_NODE_READ = 25;
const functions = {
    toYaml: (0,functions_define/* deriving */.fn)(['any'], (value, { budget }) => writeYaml(value, budget).replace(/\n$/, '')),
    fromYaml: (0,functions_define/* deriving */.fn)(['string'], (text, { budget }) => {
        budget.step(STEPS_PER_DOCUMENT + text.length / 2);
        for (const node = /[\n,:[{]|- /g; node.test(text);)
            budget.step(STEPS_PER_NODE_READ);
        try {
            return (0,read/* readYaml */.gM)(text, { file: 'fromYaml' }).value ?? new Map();
        }
        catch (error) {
            const [problem] = (0,problems/* problemsOf */.GW)(error);
            throw new calls/* CallError */.RA(`line ${problem?.at?.line ?? 1} of the text: ${problem?.message}`, { hint: problem?.hint });
        }
    }),
};
const INDENT = 2;
/** A long string is folded at the first space beyond this column. */
const WIDTH = 80;
const MAX_SIMPLE_KEY_LENGTH = 128;
const STEPS_PER_NODE_WRITTEN = 3;
const ESCAPED = new RegExp(`${UNPRINTABLE}|["\\\\\\n\\u2028\\u2029]`, 'gu');
const SHORT_ESCAPES = new Map([...'\0\x07\b\t\n\v\f\r\x1b"\\\x85\u2028\u2029'].map((mark, index) => [mark, '0abtnvfre"\\NLP'[index]]));
/** The value as Helm's `toYaml` and kubectl print it: sorted keys, and lists that are not indented under their key. */
function writeYaml(value, budget) {
    const writer = new YamlWriter(budget);
    writer.node(value, { indent: 0, depth: 0 });
    return writer.text.toString();
}
class YamlWriter {
    budget;
    text;
    column = 0;
    constructor(budget) {
        this.budget = budget;
        this.text = new values_budget/* TextBuilder */.tW(budget);
    }
    /** Writes a value, and ends its last line. */
    node(original, place) {
        this.budget.step(STEPS_PER_NODE_WRITTEN);
        const value = (0,json/* asData */.F)(original);
        if (Array.isArray(value) && value.length > 0)
            return this.list(value, place);
        if (value instanceof Map && value.size > 0)
            return this.map(value, place);
        if (place.afterKey)
            this.write(' ');
        if (typeof value === 'string')
            this.string(value, place.indent || INDENT, WIDTH);
        else if (typeof value === 'number')
            this.write(yamlNumber(value));
        else
            this.write(Array.isArray(value) ? '[]' : value instanceof Map ? '{}' : String(value));
        if (this.column > 0)
            this.endLine();
    }
    list(items, { indent, depth, afterKey }) {
        (0,values_budget/* checkDepth */.kP)(depth);
        if (afterKey)
            this.endLine();
        const margin = afterKey ? indent - INDENT : indent;
        for (const item of items)
            this.marked('- ', item, margin, depth);
    }
    map(map, { indent, depth, afterKey }) {
        (0,values_budget/* checkDepth */.kP)(depth);
        if (afterKey)
            this.endLine();
        const keys = [...map.keys()].sort((a, b) => {
            this.budget.scanText(1 + Math.min(a.length, b.length) / 16);
            return compareKeys(a, b);
        });
        for (const key of keys) {
            const value = map.get(key) ?? null;
            if (Buffer.byteLength(key) > MAX_SIMPLE_KEY_LENGTH || /[\n\r\x85\u2028\u2029]/.test(key)) {
                this.marked('? ', key, indent, depth);
                this.marked(': ', value, indent, depth);
                continue;
            }
            this.moveTo(indent);
            this.string(key, indent, Infinity);
            this.write(':');
            this.node(value, { indent: indent + INDENT, depth: depth + 1, afterKey: true });
        }
    }
    marked(mark, value, margin, depth) {
        this.moveTo(margin);
        this.write(mark);
        this.node(value, { indent: margin + INDENT, depth: depth + 1 });
    }
    string(original, indent, width) {
        this.budget.scanText(original.length);
        const text = (0,characters/* withoutStrayBytes */.jO)(original, this.budget);
        const style = styleOf(text);
        if (style === 'literal')
            return this.literal(text, indent);
        const mark = { plain: '', single: "'", double: '"' }[style];
        let body = style === 'single' ? (0,values_budget/* replaceMatches */.QX)(text, /'/g, this.budget, () => "''") : text;
        if (style === 'double')
            body = (0,values_budget/* replaceMatches */.QX)(text, ESCAPED, this.budget, ([character]) => yaml_escape(character));
        this.write(mark);
        this.folded(body, { indent, width, escapes: style === 'double' });
        this.write(mark);
    }
    /** Folds a long string at spaces. A line break stands for one space, so a second one after it needs an escape. */
    folded(body, { indent, width, escapes }) {
        let written = 0;
        for (const { index } of body.matchAll(escapes ? /(?<=[^ ]) (?=[^])/g : /(?<=[^ ]) (?=[^ ])/g)) {
            this.write(body.slice(written, index));
            written = index;
            if (this.column <= width)
                continue;
            this.endLine();
            this.moveTo(indent);
            if (body[++written] === ' ')
                this.write('\\');
        }
        this.write(body.slice(written));
    }
    literal(text, indent) {
        const chomping = !text.endsWith('\n') ? '-' : text === '\n' || text.endsWith('\n\n') ? '+' : '';
        this.write(`|${/^[ \n]/.test(text) ? INDENT : ''}${chomping}`);
        this.endLine();
        for (const [, line = ''] of text.matchAll(/(?!$)([^\n]*)\n?/g)) {
            if (line !== '')
                this.moveTo(indent);
            this.write(line);
            this.endLine();
        }
    }
    moveTo(column) {
        this.write(' '.repeat(column - this.column));
    }
    write(piece) {
        this.text.add(piece);
        this.column += piece.length;
    }
    endLine() {
        this.text.add('\n');
        this.column = 0;
    }
}
/** Writes a whole number in digits if it fits 64 bits, and with an exponent beyond that. */
function yamlNumber(number) {
    if (number === 0)
        return '0';
    return number >= 2 ** 64 || number < -(2 ** 63) ? (0,value/* formatExponent */.ZQ)(number) : (0,value/* formatNumber */.ZV)(number);
}
function yaml_escape(character) {
    const code = (0,characters/* codeOf */.$N)(character);
    const [letter, width] = code <= 0xff ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
    return `\\${SHORT_ESCAPES.get(character) ?? letter + (0,characters/* hexDigits */.Se)(code, width).toUpperCase()}`;
}


/***/ })

};
