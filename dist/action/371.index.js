export const id = 371;
export const ids = [371];
export const modules = {

/***/ 34183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ fixedPartOf),
/* harmony export */   YY: () => (/* binding */ carryOver),
/* harmony export */   lH: () => (/* binding */ hasWordsBeyond),
/* harmony export */   mU: () => (/* binding */ isSeparable)
/* harmony export */ });
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20373);

/** A PEM block, or else a line. */
const UNIT = /^.*?-----BEGIN ([A-Z ]+)-----[^]*?-----END \1-----.*$|^.*$/gm;
/** Cuts a line into separators (at even places) and words, which may hold the characters of base64. */
const WORD = /([\w+/-]+)/;
/** The text without its generated lines, which is the same in every render. */
function fixedPartOf({ renders: [text, other] }) {
    const fixed = new Set(unitsOf(other));
    return text.replace(UNIT, (unit) => (fixed.has(unit) ? unit : _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK */ .v5));
}
/** Whether each line's generated words can be told from its others. If not, the line keeps its earlier value whole. */
function isSeparable(field) {
    const isWhole = (unit) => unit.includes('-----BEGIN ');
    const lines = generatedLines(field);
    return lines?.every(([line, twin]) => isWhole(line) || generatedWordIndexes(line, twin) !== undefined) ?? false;
}
/** The rendered text, with the generated words that `earlier` has in their places. A line that is new keeps its own. */
function carryOver(field, earlier) {
    const lines = generatedLines(field);
    if (typeof earlier !== 'string' || lines === undefined)
        return undefined;
    const [text, other] = field.renders;
    const fixed = new Set(unitsOf(other));
    const decoded = field.isBase64 ? Buffer.from(earlier, 'base64').toString() : earlier;
    const candidates = unitsOf(decoded).filter((unit) => !fixed.has(unit));
    const carried = [];
    const merged = text.replace(UNIT, (unit) => {
        const [line, twin] = fixed.has(unit) ? [] : (lines.shift() ?? []);
        if (line === undefined || twin === undefined)
            return unit;
        const match = bestMatch(line, twin, candidates);
        if (match === undefined)
            return line;
        candidates.splice(candidates.indexOf(match), 1);
        const words = earlierWords(line, twin, match);
        carried.push(...(words?.values() ?? [match]));
        if (words === undefined)
            return match;
        const parts = line.split(WORD).map((part, index) => words.get(index) ?? part);
        return parts.join('');
    });
    return { value: field.isBase64 ? Buffer.from(merged).toString('base64') : merged, carried };
}
/** Whether the masked text has a word that is not generated, and that its counterpart among `others` lacks. */
function hasWordsBeyond({ path, renders: [text, again] }, others = [], mask) {
    const other = others.find((each) => String(each.path) === String(path))?.renders[0] ?? '';
    const [repeated, shared] = [again, other].map((each) => new Set(each.split(WORD)));
    return mask(text)
        .split(WORD)
        .some((word, index) => index % 2 === 1 && repeated?.has(word) && !shared?.has(word));
}
function unitsOf(text) {
    return text.match(UNIT) ?? [];
}
/** Each line that differs between the renders, with its counterpart. Undefined if they do not pair up. */
function generatedLines({ renders }) {
    const [ours = [], theirs = []] = [renders, renders.toReversed()].map(([one = '', other = '']) => {
        const fixed = new Set(unitsOf(other));
        return unitsOf(one).filter((unit) => !fixed.has(unit));
    });
    return ours.length === theirs.length ? ours.map((line, index) => [line, theirs[index] ?? '']) : undefined;
}
/** The earlier line that starts most like this one. If its key was renamed, one with words of the right lengths. */
function bestMatch(line, twin, candidates) {
    const firstWord = (unit) => unit.split(WORD)[1];
    const fixedLength = sharedLength(line, twin);
    const likeness = (candidate) => Math.min(fixedLength, sharedLength(line, candidate));
    const key = firstWord(line);
    const namesakes = key === firstWord(twin) ? candidates.filter((candidate) => firstWord(candidate) === key) : [];
    const [best] = namesakes.sort((a, b) => likeness(b) - likeness(a));
    const hasRoom = (candidate) => candidate.length === line.length || earlierWords(line, twin, candidate, { byLength: true }) !== undefined;
    return best ?? candidates.find(hasRoom);
}
function sharedLength(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
/** The indexes of a line's generated words. Undefined if punctuation differs too, so that words cannot be paired. */
function generatedWordIndexes(line, twin) {
    const [parts, others] = [line.split(WORD), twin.split(WORD)];
    const holes = parts.flatMap((part, index) => (part === others[index] ? [] : [index]));
    const isWordOfOneLength = (index) => index % 2 === 1 && parts[index]?.length === others[index]?.length;
    return parts.length === others.length && holes.every(isWordOfOneLength) && !line.includes('\n') ? holes : undefined;
}
/** The words of the earlier line that stand where the generated ones do, by index. */
function earlierWords(line, twin, earlier, { byLength = false } = {}) {
    const holes = generatedWordIndexes(line, twin);
    if (holes === undefined)
        return undefined;
    const [parts, old] = [line.split(WORD), earlier.split(WORD)];
    const isAlike = parts.length === old.length && parts.every((part, index) => index % 2 === 1 || part === old[index]);
    if (isAlike && !byLength)
        return new Map(holes.map((hole) => [hole, old[hole] ?? '']));
    const lengths = holes.map((hole) => parts[hole]?.length);
    const found = old.filter((word, index) => index % 2 === 1 && lengths.includes(word.length) && !parts.includes(word));
    const fits = found.length === holes.length && found.every((word, index) => word.length === lengths[index]);
    return fits ? new Map(holes.map((hole, index) => [hole, found[index] ?? ''])) : undefined;
}


/***/ }),

/***/ 13848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gr: () => (/* binding */ checkObject),
/* harmony export */   iD: () => (/* binding */ openLists),
/* harmony export */   jb: () => (/* binding */ QUOTE_IT)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32085);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11955);




const QUOTE_IT = 'Put it in quotes, or pass it through "quote".';
/** Throws for what kubectl would refuse before it asks the server. No message quotes a value: it may be a secret. */
function checkObject(value, locate) {
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value)) {
        const hint = `Each document needs "apiVersion", "kind" and "metadata.name". Keep other files out of the set's folder.`;
        const message = `The document is ${nameType(value)}, not a Kubernetes object`;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { at: locate([]), hint, code: 'not-an-object' });
    }
    const generated = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(value, 'metadata', 'generateName') && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(value, 'metadata', 'name');
    const name = ['metadata', generated ? 'generateName' : 'name'];
    const flaw = requiredText(value, ['apiVersion']) ??
        requiredText(value, ['kind']) ??
        requiredText(value, name) ??
        pathSegment(value, name) ??
        pathSegment(value, ['metadata', 'namespace']) ??
        textMap(value, ['metadata', 'labels']) ??
        textMap(value, ['metadata', 'annotations']) ??
        ((0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecret */ .$f)(value) ? (textMap(value, ['data']) ?? textMap(value, ['stringData'])) : undefined);
    if (flaw !== undefined)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(flaw.message, { at: locate(flaw.path), hint: flaw.hint, code: flaw.code });
    return value;
}
function requiredText(object, path) {
    if (((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(object, ...path) ?? '') !== '')
        return optionalText(object, path);
    const key = path.at(-1) ?? '';
    const near = Object.keys((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(object, ...path.slice(0, -1))).find((other) => (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(other, [key]));
    const hint = near === undefined ? undefined : `Did you mean "${key}" in place of "${near}"?`;
    const message = `The document is not a Kubernetes object: it has no "${path.join('.')}"`;
    return { path, message, hint, code: 'not-an-object' };
}
function optionalText(object, path) {
    const value = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(object, ...path) ?? '';
    if (typeof value === 'string')
        return undefined;
    return { path, message: `"${path.join('.')}" must be text, but YAML reads it as ${nameType(value)}`, hint: QUOTE_IT };
}
function pathSegment(object, path) {
    if (!/^\.\.?$|[/%]/.test((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, ...path) ?? ''))
        return optionalText(object, path);
    return { path, message: `"${path.join('.')}" may not be "." or "..", nor hold "/" or "%"` };
}
function textMap(object, path) {
    const map = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(object, ...path) ?? {};
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(map))
        return { path, message: `"${path.join('.')}" must be a map, but it is ${nameType(map)}` };
    const key = Object.keys(map).find((each) => typeof (map[each] ?? '') !== 'string');
    return key === undefined ? undefined : optionalText(object, [...path, key]);
}
function nameType(value) {
    if (value === null)
        return 'empty';
    if (typeof value === 'object')
        return Array.isArray(value) ? 'a list' : 'a map';
    return typeof value === 'string' ? 'plain text' : typeof value === 'boolean' ? 'a boolean' : 'a number';
}
/** For kubectl, anything with an `items` list is a list, whatever its kind. */
function openLists(data, path = []) {
    if (!(data instanceof Map))
        return [{ data, path }];
    const items = data.get('items') ?? (data.get('kind') === 'List' ? [] : undefined);
    if (!Array.isArray(items))
        return [{ data, path }];
    // The items of a SecretList need not say that they are Secrets.
    const type = new Map([
        ['apiVersion', data.get('apiVersion') ?? null],
        ['kind', String(data.get('kind') ?? '').replace(/List$/, '')],
    ]);
    const typed = (item) => item instanceof Map && !item.has('kind') && !item.has('apiVersion') ? new Map([...type, ...item]) : item;
    return items.flatMap((item, index) => openLists(typed(item), [...path, 'items', index]));
}


/***/ }),

/***/ 19403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ explainingYaml)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20373);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43412);



const LINES_AROUND = 2;
/** A longer line is left out, because a cut could go through a secret that is not known yet. */
const MAX_LINE_LENGTH = 200;
const MAX_FILE_LENGTH = 1_000_000;
/** `kind: Secret`, `"kind":"SecretList"` */
const SECRET_KIND = /kind["']? *:\s*["']?Secret/i;
const PRINTING_HINT = 'A printed value with special characters needs "quote". A map, or a text of several lines, needs "nindent": {{ toYaml .value | nindent 4 }}.';
/** Runs `read` on a document, and adds the rendered lines to its errors, as the user cannot see them otherwise. */
function explainingYaml(raw, file, secrets, read) {
    return (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .changingProblems */ .s6)(read, ({ message, at, hint }) => {
        // The data of a Secret that does not parse is unknown and cannot be masked, so none of its lines is shown.
        const isShown = file.text.length <= MAX_FILE_LENGTH && !SECRET_KIND.test(raw.text);
        const lines = isShown ? excerptOf(file, raw, at?.line ?? 1, secrets) : [];
        const hints = [hint ?? [], file.prints === undefined ? [] : PRINTING_HINT].flat();
        return { at, message: [`After rendering: ${message}`, ...lines].join('\n'), hint: hints.join(' ') || undefined };
    });
}
function excerptOf(file, raw, lineInDocument, secrets) {
    const printed = (file.prints ?? []).map(({ start, text }) => [start, start + text.length]);
    const lines = (0,_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .maskLines */ .sD)(file.text, [...printed, ...secrets.find(file.text, _spans_js__WEBPACK_IMPORTED_MODULE_2__/* .Reach */ .Ex.fields)], _secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v5);
    const lineCount = raw.text.split('\n').length - 1;
    const faulty = Math.min(lineInDocument, lineCount);
    const first = Math.max(1, faulty - LINES_AROUND);
    const last = Math.min(lineCount, faulty + LINES_AROUND);
    return lines.slice(raw.line + first - 2, raw.line + last - 1).map((line, index) => {
        const shown = line.length > MAX_LINE_LENGTH ? '(a long line)' : line.trimEnd();
        return `${first + index === faulty ? '>' : ' '} | ${shown}`;
    });
}


/***/ }),

/***/ 58737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ checkPrintedSecrets),
  o: () => (/* binding */ printDetector)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/yaml/documents.ts
var documents = __webpack_require__(7645);
// EXTERNAL MODULE: ./src/yaml/read.ts + 4 modules
var yaml_read = __webpack_require__(4339);
// EXTERNAL MODULE: ./src/yaml/scalars.ts
var scalars = __webpack_require__(33922);
// EXTERNAL MODULE: ./src/yaml/tree.ts
var tree = __webpack_require__(40639);
// EXTERNAL MODULE: ./src/secrets/excerpts.ts
var excerpts = __webpack_require__(19403);
// EXTERNAL MODULE: ./src/secrets/spans.ts
var secrets_spans = __webpack_require__(43412);
;// CONCATENATED MODULE: ./src/secrets/written-scalars.ts


/** `data/KEY`, `spec/containers/0/env/1/value`, `spec/containers/0/args/2` */
const TEXT_FIELD = /^(?:items\/\d+\/)?(?:data|stringData)\/[^/]*|\/containers\/\d+\/(?:env\/\d+\/value|(?:args|command)\/\d+)(?=\/|$)/i;
/** Every scalar of a document, in the order of writing. */
function scalarsOf(root, raw) {
    // YAML counts a lone carriage return as a line break, and the lines of a rendered file do not.
    const lines = [raw.line];
    for (const [lineBreak] of raw.text.matchAll(/\r\n?|\n/g))
        lines.push((lines.at(-1) ?? 0) + Number(lineBreak !== '\r'));
    const scalars = [];
    const isConfig = /^(?:ConfigMap|Secret)?(?:List)?$/.test((0,tree/* fieldText */.gF)(root, 'kind') ?? '?');
    const add = (node, path, isKey) => {
        const joined = path.map((step) => String(step).replaceAll('/', '')).join('/');
        const [field] = TEXT_FIELD.exec(joined) ?? [];
        const takesText = field !== undefined && (isConfig || field.startsWith('/'));
        const isBelowText = takesText && !joined.endsWith(field);
        const text = isBelowText ? '' : isKey ? node.text : textOf(node, takesText);
        scalars.push({ text, line: lines[node.line - 1] ?? raw.line, document: raw.line, path, isKey });
    };
    const visit = (node, path) => {
        if (node.kind === 'scalar')
            add(node, path, false);
        else if (node.kind === 'list')
            node.items.forEach((item, index) => visit(item, [...path, index]));
        else if (node.kind === 'map') {
            for (const { key, value } of node.pairs) {
                if (key.kind !== 'scalar')
                    continue;
                add(key, [...path, key.text], true);
                visit(value, [...path, key.text]);
            }
        }
    };
    visit(root, []);
    return scalars;
}
function textOf({ text, plain, tag }, takesText) {
    const value = plain && !tag ? (0,scalars/* plainScalar */.d)(text) : text;
    if (typeof value === 'string')
        return value;
    if (value === null || takesText)
        return '';
    // `yes` is a way to write a boolean, but `0123` has lost what it was.
    return typeof value === 'boolean' ? text : String(value);
}

;// CONCATENATED MODULE: ./src/secrets/printed.ts










const MAX_FAULTS = 20;
const MESSAGE = 'A secret that is printed here would not arrive as it is: YAML cuts it or reads it as something else';
const HINT = 'Print it with "quote", and with no quotes around it: password: {{ .password | quote }}. Add "trim" if its last line break is not meant, and "fromYaml | toJson" if it is meant as YAML.';
/** `hunter2`, `dG9rZW4=`: characters that mean nothing to YAML wherever they stand. */
const INERT = /^[A-Za-z\d][\w./+=@-]*$/;
/** `"a # b"`, `'a # b'`, and the same while still open. */
const QUOTED = /(?<=^|[\s[{,:])(?:"(?:[^"\\]|\\.)*(?:"|$)|'[^']*(?:'|$))/g;
/** kubectl's YAML takes these for line breaks, and ours does not. */
const RARE_LINE_BREAK = /[\u0085\u2028\u2029]/;
/** `key: `, `- `, or only indentation */
const OPENS_A_VALUE = /(?:^|[:-] )\s*$/;
/** `  password: ` */
const AFTER_A_KEY = /^\s+\S+: +$/;
/**
 * Throws, with lines of the rendered file, unless every secret that was printed into `file` survives parsing.
 * Returns the fields that they went into, by the first line of their document.
 */
function checkPrintedSecrets(file, secrets) {
    return file.prints?.length ? new PrintCheck(file, file.prints, secrets).run() : new Map();
}
/** Gives a function that says whether a document of `file` holds any part of a print. */
function printDetector({ text, prints = [] }) {
    const lineStarts = (0,core_text/* findLineStarts */.jb)(text);
    const lineOf = (offset) => (0,collections/* lastAtOrBefore */.A)(lineStarts, offset) + 1;
    const firstLines = prints.map(({ start }) => lineOf(start));
    return (raw) => {
        const lastLine = raw.line + (0,core_text/* findLineStarts */.jb)(raw.text).length - 2;
        const print = prints[(0,collections/* lastAtOrBefore */.A)(firstLines, lastLine)];
        return print !== undefined && lineOf(print.start) <= lastLine && lineOf(print.start + print.text.length) >= raw.line;
    };
}
class PrintCheck {
    file;
    prints;
    secrets;
    lineStarts;
    /** The scalars of those documents that hold a print, sorted by line. */
    scalars = [];
    scalarLines = [];
    secretDocuments = new Set();
    fields = new Map();
    constructor(file, prints, secrets) {
        this.file = file;
        this.prints = prints;
        this.secrets = secrets;
        this.lineStarts = (0,core_text/* findLineStarts */.jb)(file.text);
    }
    run() {
        this.readDocuments();
        const problems = [];
        for (const { start, text } of this.prints) {
            const span = [start, start + text.length];
            const isSecret = this.secrets.lineage.has(text);
            if (isSecret)
                this.markFields(text, span);
            if (isSecret ? !RARE_LINE_BREAK.test(text) && this.survives(text, span) : !this.isCutInSecret(text, span))
                continue;
            const at = { file: this.file.at.file, line: this.lineOf(start + Math.max(0, text.search(/\S/))) };
            if (problems.push({ message: MESSAGE, hint: HINT, at }) === MAX_FAULTS)
                break;
        }
        (0,core_problems/* throwIfAny */.MI)(problems);
        return this.fields;
    }
    readDocuments() {
        const { file, secrets } = this;
        const holdsPrint = printDetector(file);
        const scalars = [];
        for (const raw of (0,documents/* splitDocuments */.Z)(file.text, file.at.file)) {
            if (!holdsPrint(raw))
                continue;
            const inFile = (problem) => ({
                ...problem,
                at: { file: file.at.file, line: raw.line + (problem.at?.line ?? 1) - 1 },
            });
            const parse = () => (0,yaml_read/* parseYaml */.hN)(raw.text, { file: file.at.file });
            const { root } = (0,core_problems/* changingProblems */.s6)(() => (0,excerpts/* explainingYaml */.p)(raw, file, secrets, parse), inFile);
            if ((0,tree/* fieldText */.gF)(root, 'kind') === 'Secret')
                this.secretDocuments.add(raw.line);
            scalars.push(scalarsOf(root, raw));
        }
        this.scalars = scalars.flat().sort((a, b) => a.line - b.line);
        this.scalarLines = this.scalars.map(({ line }) => line);
    }
    /** Whether parsing gives `text` back unchanged. It was printed within `span`, or is an input of what was. */
    survives(text, span) {
        if (this.scalarsAt(span).some((scalar) => (0,secrets_spans/* findIndented */.DH)(scalar.text, text).length > 0))
            return true;
        const parents = this.secrets.lineage.parentsOf(text) ?? [];
        const places = this.placesOf(text, span);
        if (places.length > 0 && !this.wrapsParent(text)) {
            const isHarmless = (place) => this.isInComment(text, place) || this.isMeantAsYaml(text, place);
            if (isInert(text) || places.every(isHarmless))
                return true;
        }
        // A function such as `quote` has escaped it for YAML, so the parsed value must be that function's input.
        return parents.length > 0 && parents.every((parent) => this.survivesEverywhere(parent, span));
    }
    survivesEverywhere(text, span) {
        const places = this.placesOf(text, span);
        return (places.length > 0 ? places : [span]).every((place) => this.survives(text, place));
    }
    /** Whether a secret stands readable in `text`, which `indent`, `printf` or a macro has made around it. */
    wrapsParent(text) {
        return (this.secrets.lineage.parentsOf(text) ?? []).some((parent) => (0,secrets_spans/* findIndented */.DH)(text, parent).length > 0);
    }
    isInComment(text, [start]) {
        return !text.includes('\n') && /(?:^|\s)#/.test(this.textBefore(start).replace(QUOTED, ''));
    }
    /** A secret may be a piece of YAML on purpose: whole entries on lines of their own, or a map or list in brackets. */
    isMeantAsYaml(text, span) {
        const inBrackets = /^\s*[[{]/.test(text);
        const before = this.textBefore(span[0]);
        if (!(inBrackets ? OPENS_A_VALUE.test(before) : standsAsBlock(before, this.file.text.slice(...span))))
            return false;
        const written = this.scalarsAt(span);
        const texts = new Set(written.map((scalar) => scalar.text));
        const own = scalarsOfCollections(text);
        if (!own.some((scalar) => scalar.text !== '') || !own.every((scalar) => texts.has(scalar.text)))
            return false;
        // YAML would read a password in braces as a key, and keys are shown, so that whole map is hidden.
        const holder = inBrackets ? written.find((scalar) => scalar.line === this.lineOf(span[0])) : undefined;
        const hidden = holder?.isKey && before.trim() !== '' ? [holder] : written.filter(({ isKey }) => !isKey);
        for (const { document, path } of hidden)
            this.addField(document, { path });
        return true;
    }
    /** Whether YAML cuts a plain value that is printed into a Secret's `stringData`, where it becomes a secret too. */
    isCutInSecret(text, span) {
        const scalars = this.scalarsAt(span);
        const [key] = scalars;
        if (key === undefined || !this.secretDocuments.has(key.document) || key.path[0] !== 'stringData')
            return false;
        const isWhole = text.startsWith('!!') || scalars.some((scalar) => scalar.text.includes(text.trim()));
        return !isWhole && key.isKey && AFTER_A_KEY.test(this.textBefore(span[0]));
    }
    markFields(printed, span) {
        const texts = new Set([printed]);
        for (const text of texts)
            for (const parent of this.secrets.lineage.parentsOf(text) ?? [])
                texts.add(parent);
        for (const text of texts) {
            // An ordinary word may have come from another value. A rendering without the secret finds its fields.
            if (this.wrapsParent(text) || !this.secrets.holds(text, secrets_spans/* Reach */.Ex.everywhere))
                continue;
            for (const { document, path, isKey, text: written } of this.scalarsAt(span)) {
                const spans = isKey ? [] : (0,secrets_spans/* findIndented */.DH)(written, text.trimEnd());
                if (spans.length > 0)
                    this.addField(document, { path, spans });
            }
        }
    }
    addField(document, field) {
        if (this.fields.get(document)?.push(field) === undefined)
            this.fields.set(document, [field]);
    }
    /** The scalars that start on the lines of `span`, and the one that runs into its first line from above. */
    scalarsAt([start, end]) {
        const [first, last] = [this.lineOf(start), this.lineOf(end - 1)];
        const above = (0,collections/* lastAtOrBefore */.A)(this.scalarLines, first - 1);
        const startsAbove = (this.scalarLines[above] ?? first) < first;
        const from = startsAbove && this.scalarLines[above + 1] === first ? above + 1 : above;
        return this.scalars.slice(from, (0,collections/* lastAtOrBefore */.A)(this.scalarLines, last) + 1);
    }
    placesOf(text, [start, end]) {
        return (0,secrets_spans/* findIndented */.DH)(this.file.text.slice(start, end), text).map(([from, to]) => [start + from, start + to]);
    }
    textBefore(offset) {
        return this.file.text.slice(this.lineStarts[this.lineOf(offset) - 1], offset);
    }
    lineOf(offset) {
        return (0,collections/* lastAtOrBefore */.A)(this.lineStarts, offset) + 1;
    }
}
/** Whether the print starts its line and keeps its indentation. A line further left has fallen out of its block. */
function standsAsBlock(before, printed) {
    const [, ...laterLines] = printed.split(/[\r\n]/);
    const indentation = ' '.repeat(before.length);
    // One line after a dash, such as `- a: b`, is more likely a password in a list of arguments.
    const isAtStart = before.trim() === '' || (laterLines.length > 0 && /^[\s-]*$/.test(before));
    return isAtStart && laterLines.every((line) => line.trim() === '' || line.startsWith(indentation));
}
function isInert(text) {
    return INERT.test(text) && typeof (0,scalars/* plainScalar */.d)(text) === 'string';
}
/** The scalars of a text that is YAML by itself, with a map or a list in each document. None for any other text. */
function scalarsOfCollections(text) {
    const read = (raw) => scalarsOf((0,yaml_read/* parseYaml */.hN)(raw.text, { file: '' }).root, raw);
    const scalars = (0,core_problems/* unlessUserError */.ku)(() => [...(0,documents/* splitDocuments */.Z)(text, '')].flatMap(read)) ?? [];
    return scalars.every(({ path }) => path.length > 0) ? scalars : [];
}


/***/ }),

/***/ 52210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ placedIn),
/* harmony export */   m: () => (/* binding */ inTemplate)
/* harmony export */ });
function inTemplate(file, renderedLine) {
    return { ...file.at, line: file.templateLine(renderedLine) };
}
/** Gives a function that moves a problem from its line in the document that starts at `firstLine` to the template. */
function placedIn(file, firstLine) {
    return (problem) => {
        const at = inTemplate(file, firstLine + (problem.at?.line ?? 1) - 1);
        return { ...problem, at, set: file.set.name };
    };
}


/***/ }),

/***/ 7645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ splitDocuments),
/* harmony export */   f: () => (/* binding */ asStream)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);

/** A line that starts with `---`. */
const SEPARATOR = /(?<=^|\n)---[^\n]*\n?/g;
/** Cuts a stream into documents where kubectl does: at lines that start with `---`, and between JSON objects. */
function* splitDocuments(stream, file) {
    const text = stream.replaceAll('\r\n', '\n');
    let [start, line] = [0, 1];
    function* upTo(end) {
        const document = text.slice(start, end);
        if (/\S/.test(document))
            yield* splitJson({ text: document.endsWith('\n') ? document : `${document}\n`, line });
        for (let at = document.indexOf('\n'); at >= 0; at = document.indexOf('\n', at + 1))
            line++;
    }
    for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
        yield* upTo(index);
        if (!/^---\s*(#|$)/.test(separator)) {
            const hint = 'Only a comment may follow "---". A "-}}" or "{{-" nearby may have removed the line break.';
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('Text follows the document separator', { at: { file, line }, hint });
        }
        start = index + separator.length;
        line++;
    }
    yield* upTo(text.length);
}
/** Cuts between `}` and `{`. Anything else, such as one object in YAML's flow style, stays whole. */
function* splitJson(raw) {
    const { text } = raw;
    if (!/^\s*\{\s*"/.test(text))
        return yield raw;
    let [start, startLine, line, depth, quoted, closed] = [0, raw.line, raw.line, 0, false, false];
    for (let index = 0; index < text.length; index++) {
        const character = text.charAt(index);
        if (character === '\n')
            line++;
        if (character <= ' ')
            continue;
        if (closed && character === '{') {
            yield { text: `${text.slice(start, index).trimEnd()}\n`, line: startLine };
            [start, startLine] = [index, line];
        }
        if (quoted && character === '\\' && text[index + 1] !== '\n')
            index++;
        else if (character === '"')
            quoted = !quoted;
        else if (!quoted)
            depth += Number(character === '{') - Number(character === '}');
        closed = depth === 0 && character === '}';
    }
    yield { text: text.slice(start), line: startLine };
}
/** `script: |+`, a block that keeps the empty lines after it. */
const KEEPS_LINE_BREAKS = /[|>]\d?\+\d? *(?:#.*)?$/m;
/** Documents as one file, which means the same when `template` prints an empty line after it. */
function asStream(documents) {
    const end = KEEPS_LINE_BREAKS.test(documents.at(-1) ?? '') ? '---\n' : '';
    return documents.map((text) => `---\n${text}`).join('') + end;
}


/***/ })

};
