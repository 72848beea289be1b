export const id = 499;
export const ids = [499];
export const modules = {

/***/ 76615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ fixedPartOf),
/* harmony export */   YY: () => (/* binding */ carryOver),
/* harmony export */   mU: () => (/* binding */ isSeparable)
/* harmony export */ });
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37356);

/** A PEM block, or else a line. */
const UNIT = /^.*?-----BEGIN ([A-Z ]+)-----[^]*?-----END \1-----.*$|^.*$/gm;
/** Cuts a line into separators (at even places) and words, which may hold the characters of base64. */
const WORD = /([\w+/-]+)/;
/** The text without its made-up lines, which is the same in every render. */
function fixedPartOf({ renders: [text, other] }) {
    const fixed = new Set(unitsOf(other));
    return text.replace(UNIT, (unit) => (fixed.has(unit) ? unit : _core_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK */ .v5));
}
/** Whether the made-up words of each line can be told from its others. If not, that line keeps its earlier value whole. */
function isSeparable(field) {
    const isWhole = (unit) => unit.includes('-----BEGIN ');
    return madeUpLines(field)?.every(([line, twin]) => isWhole(line) || holesIn(line, twin) !== undefined) ?? false;
}
/** The rendered text, with the made-up words that `earlier` has in their places. A line that is new keeps its own. */
function carryOver(field, earlier) {
    const lines = madeUpLines(field);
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
        return words === undefined
            ? match
            : line
                .split(WORD)
                .map((part, index) => words.get(index) ?? part)
                .join('');
    });
    return { value: field.isBase64 ? Buffer.from(merged).toString('base64') : merged, carried };
}
function unitsOf(text) {
    return text.match(UNIT) ?? [];
}
/** Each line that differs between the renders, in both. Nothing if they do not pair up. */
function madeUpLines({ renders }) {
    const [ours = [], theirs = []] = [renders, renders.toReversed()].map(([one = '', other = '']) => {
        const fixed = new Set(unitsOf(other));
        return unitsOf(one).filter((unit) => !fixed.has(unit));
    });
    return ours.length === theirs.length ? ours.map((line, index) => [line, theirs[index] ?? '']) : undefined;
}
/** The earlier line that starts most like this one. If its key was renamed, one that has words of the right length. */
function bestMatch(line, twin, candidates) {
    const keyOf = (unit) => unit.split(WORD)[1];
    const fixedLength = sharedLength(line, twin);
    const likeness = (candidate) => Math.min(fixedLength, sharedLength(line, candidate));
    const namesakes = keyOf(line) === keyOf(twin) ? candidates.filter((each) => keyOf(each) === keyOf(line)) : [];
    const [best] = namesakes.sort((a, b) => likeness(b) - likeness(a));
    const hasRoom = (each) => each.length === line.length || earlierWords(line, twin, each, { byLength: true }) !== undefined;
    return best ?? candidates.find(hasRoom);
}
function sharedLength(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
/** The places of the made-up words. Nothing if punctuation is made up too, so that words tell nothing. */
function holesIn(line, twin) {
    const [parts, others] = [line.split(WORD), twin.split(WORD)];
    const holes = parts.flatMap((part, index) => (part === others[index] ? [] : [index]));
    const isWordOfOneLength = (index) => index % 2 === 1 && parts[index]?.length === others[index]?.length;
    return parts.length === others.length && holes.every(isWordOfOneLength) && !line.includes('\n') ? holes : undefined;
}
/** By place, the words of the earlier line that stand for the made-up ones. */
function earlierWords(line, twin, earlier, { byLength = false } = {}) {
    const holes = holesIn(line, twin);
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

/***/ 86541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ checkPrintedSecrets),
  u: () => (/* binding */ holdingPrints)
});

// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(68155);
;// CONCATENATED MODULE: ./src/core/secrets/indented.ts
/** Where `wanted` stands in `text`, with its later lines all moved to the right by any one number of spaces. */
function findIndented(text, wanted) {
    const [first = '', ...rest] = wanted.split('\n');
    const opening = rest.length === 0 ? first : `${first}\n`;
    const spans = [];
    for (let start = text.indexOf(opening); start >= 0;) {
        const end = endOfLines(text, start + first.length, rest);
        if (end !== undefined)
            spans.push([start, end]);
        start = text.indexOf(opening, Math.max(start + 1, end ?? 0));
    }
    return spans;
}
/** `start` is at the line break before the first of `lines`. */
function endOfLines(text, start, lines) {
    let offset = start;
    let added;
    for (const [index, line] of lines.entries()) {
        if (text[offset++] !== '\n')
            return undefined;
        if (line === '' && index === lines.length - 1)
            break;
        const spaces = spacesAt(text, offset);
        // An empty line may or may not have been indented.
        if (line === '')
            offset += spaces;
        else {
            added ??= spaces - spacesAt(line, 0);
            if (added < 0 || spaces < added || !text.startsWith(line, offset + added))
                return undefined;
            offset += added + line.length;
        }
    }
    return offset;
}
function spacesAt(text, start) {
    let end = start;
    while (text[end] === ' ')
        end++;
    return end - start;
}

// EXTERNAL MODULE: ./src/core/secrets/spans.ts
var spans = __webpack_require__(67296);
// EXTERNAL MODULE: ./src/core/yaml.ts + 5 modules
var yaml = __webpack_require__(99498);
// EXTERNAL MODULE: ./src/core/yaml/scalars.ts
var scalars = __webpack_require__(5502);
// EXTERNAL MODULE: ./src/templates/source.ts
var source = __webpack_require__(54314);
// EXTERNAL MODULE: ./src/manifests/rendered-yaml.ts
var rendered_yaml = __webpack_require__(48965);
// EXTERNAL MODULE: ./src/manifests/split.ts
var split = __webpack_require__(39506);
;// CONCATENATED MODULE: ./src/manifests/written-scalars.ts

/** `data/KEY`, `spec/containers/0/env/1/value`, `spec/containers/0/args/2` */
const TEXT_FIELD = /^(?:items\/\d+\/)?(?:data|stringData)\/[^/]*|\/containers\/\d+\/(?:env\/\d+\/value|(?:args|command)\/\d+)(?=\/|$)/i;
/** Every scalar of a document, in the order of writing. */
function scalarsOf(root, piece) {
    // YAML counts a lone carriage return as a line break, and the lines of a rendered file do not.
    const lines = [piece.line];
    for (const [lineBreak] of piece.text.matchAll(/\r\n?|\n/g))
        lines.push((lines.at(-1) ?? 0) + Number(lineBreak !== '\r'));
    const scalars = [];
    const isConfig = /^(?:ConfigMap|Secret)?(?:List)?$/.test(kindOf(root) ?? '?');
    const add = (node, path, isKey) => {
        const joined = path.map((step) => String(step).replaceAll('/', '')).join('/');
        const [field] = TEXT_FIELD.exec(joined) ?? [];
        const takesText = field !== undefined && (isConfig || field.startsWith('/'));
        const isBelowText = takesText && !joined.endsWith(field);
        const text = isBelowText ? '' : isKey ? node.text : textOf(node, takesText);
        scalars.push({ text, line: lines[node.line - 1] ?? piece.line, document: piece.line, path, isKey });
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
function kindOf(root) {
    if (root.kind !== 'map')
        return undefined;
    const kind = root.pairs.find(({ key }) => key.kind === 'scalar' && key.text === 'kind')?.value;
    return kind?.kind === 'scalar' ? kind.text : undefined;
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

;// CONCATENATED MODULE: ./src/manifests/printed-secrets.ts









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
/** Gives the test of whether a document of `file` holds any part of a print. */
function holdingPrints({ text, prints = [] }) {
    const lineStarts = (0,source/* findLineStarts */.jb)(text);
    const lineOf = (offset) => (0,source/* lastAtOrBefore */.AA)(lineStarts, offset) + 1;
    const firstLines = prints.map(({ start }) => lineOf(start));
    return (piece) => {
        const lastLine = piece.line + (0,source/* findLineStarts */.jb)(piece.text).length - 2;
        const print = prints[(0,source/* lastAtOrBefore */.AA)(firstLines, lastLine)];
        return (print !== undefined && lineOf(print.start) <= lastLine && lineOf(print.start + print.text.length) >= piece.line);
    };
}
class PrintCheck {
    file;
    prints;
    secrets;
    lineStarts;
    /** Of the documents that have a print. */
    scalars = [];
    scalarLines = [];
    secretDocuments = new Set();
    fields = new Map();
    constructor(file, prints, secrets) {
        this.file = file;
        this.prints = prints;
        this.secrets = secrets;
        this.lineStarts = (0,source/* findLineStarts */.jb)(file.text);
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
        const holdsPrint = holdingPrints(file);
        const scalars = [];
        for (const piece of (0,split/* splitDocuments */.Z)(file.text, file.at.file)) {
            if (!holdsPrint(piece))
                continue;
            try {
                const { root } = (0,rendered_yaml/* explainingYaml */.p)(piece, file, secrets, () => (0,yaml/* parseYaml */.hN)(piece.text, { file: file.at.file }));
                if (kindOf(root) === 'Secret')
                    this.secretDocuments.add(piece.line);
                scalars.push(scalarsOf(root, piece));
            }
            catch (error) {
                const inFile = ({ at, ...problem }) => ({
                    ...problem,
                    at: { file: file.at.file, line: piece.line + (at?.line ?? 1) - 1 },
                });
                throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error).map(inFile));
            }
        }
        this.scalars = scalars.flat().sort((a, b) => a.line - b.line);
        this.scalarLines = this.scalars.map(({ line }) => line);
    }
    /** `text` was printed within `span`, or is what the text that was printed there was made of. */
    survives(text, span) {
        if (this.scalarsAt(span).some((scalar) => findIndented(scalar.text, text).length > 0))
            return true;
        const parents = this.secrets.lineage.parentsOf(text) ?? [];
        const places = this.placesOf(text, span);
        if (places.length > 0 && !this.wrapsParent(text)) {
            const isHarmless = (place) => this.isInComment(text, place) || this.isMeantAsYaml(text, place);
            if (isInert(text) || places.every(isHarmless))
                return true;
        }
        // A function such as `quote` has written it for YAML, which gives back what the function was given.
        return parents.length > 0 && parents.every((parent) => this.survivesEverywhere(parent, span));
    }
    survivesEverywhere(text, span) {
        const places = this.placesOf(text, span);
        return (places.length > 0 ? places : [span]).every((place) => this.survives(text, place));
    }
    /** Whether a secret stands readable in `text`, which `indent`, `printf` or a macro has made around it. */
    wrapsParent(text) {
        return (this.secrets.lineage.parentsOf(text) ?? []).some((parent) => findIndented(text, parent).length > 0);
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
        // A password in brackets would be a key, so nothing of that map is shown.
        const holder = inBrackets ? written.find((scalar) => scalar.line === this.lineOf(span[0])) : undefined;
        const hidden = holder?.isKey && before.trim() !== '' ? [holder] : written.filter(({ isKey }) => !isKey);
        for (const { document, path } of hidden)
            this.addField(document, { path });
        return true;
    }
    /** A value from a file or from `vars` is a secret too once it is the data of a Secret. */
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
            if (this.wrapsParent(text) || !this.secrets.holds(text, spans/* Reach */.Ex.everywhere))
                continue;
            for (const { document, path, isKey, text: written } of this.scalarsAt(span)) {
                const spans = isKey ? [] : findIndented(written, text.trimEnd());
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
        const above = (0,source/* lastAtOrBefore */.AA)(this.scalarLines, first - 1);
        const startsAbove = (this.scalarLines[above] ?? first) < first;
        const from = startsAbove && this.scalarLines[above + 1] === first ? above + 1 : above;
        return this.scalars.slice(from, (0,source/* lastAtOrBefore */.AA)(this.scalarLines, last) + 1);
    }
    placesOf(text, [start, end]) {
        return findIndented(this.file.text.slice(start, end), text).map(([from, to]) => [start + from, start + to]);
    }
    textBefore(offset) {
        return this.file.text.slice(this.lineStarts[this.lineOf(offset) - 1], offset);
    }
    lineOf(offset) {
        return (0,source/* lastAtOrBefore */.AA)(this.lineStarts, offset) + 1;
    }
}
/** A later line that stands further left has fallen out of its place, such as a block scalar. */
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
/** None unless the text is YAML by itself, and each of its documents a map or a list. */
function scalarsOfCollections(text) {
    try {
        const scalars = [...(0,split/* splitDocuments */.Z)(text, '')].flatMap((piece) => scalarsOf((0,yaml/* parseYaml */.hN)(piece.text, { file: '' }).root, piece));
        return scalars.every(({ path }) => path.length > 0) ? scalars : [];
    }
    catch (error) {
        if (error instanceof core_problems/* UserError */.yo)
            return [];
        throw error;
    }
}


/***/ }),

/***/ 48965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ explainingYaml)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37356);
/* harmony import */ var _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67296);



const LINES_AROUND = 2;
/** A longer line is left out, because a cut could go through a secret that is not known yet. */
const MAX_LINE_LENGTH = 200;
const MAX_FILE_LENGTH = 1_000_000;
/** `kind: Secret`, `"kind":"SecretList"` */
const SECRET_KIND = /kind["']? *:\s*["']?Secret/i;
const PRINTING_HINT = 'A printed value with special characters needs "quote". A map, or a text of several lines, needs "nindent": {{ toYaml .value | nindent 4 }}.';
/** Runs `read` on a document. Its faults then show the rendered lines, which the user cannot see otherwise. */
function explainingYaml(piece, file, secrets, read) {
    try {
        return read();
    }
    catch (error) {
        const explain = ({ message, at, hint }) => {
            // A Secret that does not parse has not told us what its data is.
            const isShown = file.text.length <= MAX_FILE_LENGTH && !SECRET_KIND.test(piece.text);
            const lines = isShown ? excerptOf(file, piece, at?.line ?? 1, secrets) : [];
            const hints = [hint ?? [], file.prints === undefined ? [] : PRINTING_HINT].flat();
            return { at, message: [`After rendering: ${message}`, ...lines].join('\n'), hint: hints.join(' ') || undefined };
        };
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(error).map(explain));
    }
}
function excerptOf(file, piece, lineInPiece, secrets) {
    const printed = (file.prints ?? []).map(({ start, text }) => [start, start + text.length]);
    const lines = (0,_core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .maskLines */ .sD)(file.text, [...printed, ...secrets.find(file.text, _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .Reach */ .Ex.fields)], _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v5);
    const pieceLength = piece.text.split('\n').length - 1;
    const faulty = Math.min(lineInPiece, pieceLength);
    const first = Math.max(1, faulty - LINES_AROUND);
    const last = Math.min(pieceLength, faulty + LINES_AROUND);
    return lines.slice(piece.line + first - 2, piece.line + last - 1).map((line, index) => {
        const shown = line.length > MAX_LINE_LENGTH ? '(a long line)' : line.trimEnd();
        return `${first + index === faulty ? '>' : ' '} | ${shown}`;
    });
}


/***/ }),

/***/ 95461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ learnRenderedSecrets),
/* harmony export */   $f: () => (/* binding */ isSecret),
/* harmony export */   DM: () => (/* binding */ foldStringData),
/* harmony export */   Lr: () => (/* binding */ hideSecretData),
/* harmony export */   hK: () => (/* binding */ holdsSecret),
/* harmony export */   mQ: () => (/* binding */ textHoldsSecret),
/* harmony export */   pM: () => (/* binding */ learnSecretData)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79596);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37356);
/* harmony import */ var _core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87199);
/* harmony import */ var _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67296);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60202);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);






/** Shorter data ("true", "5432", "admin") is hidden in its Secret alone: elsewhere the same text is chance. */
const MIN_DATA_LENGTH = 6;
/** `postgres`, `shop-db` */
const PLAIN_WORD = /^[a-z]+(-[a-z]+)*$/;
/** Any other field of a Secret may be a misspelt `stringData`. */
const OPEN_FIELDS = ['apiVersion', 'kind', 'metadata', 'type', 'immutable'];
/** `  - name: ` */
const KEY = /^[ -]*[\w./-]+: /gm;
/** ` # the rest of a line` */
const COMMENT = /(?:^|\s)#.*/gm;
/** A custom resource may be called Secret too, but its group has a dot. */
function isSecret(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(object, 'kind') === 'Secret' && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(object, 'apiVersion')?.includes('.');
}
/** A key that is removed from a Secret's `stringData` would stay in the cluster; one removed from `data` goes. */
function foldStringData(object) {
    if (!isSecret(object) || !Object.hasOwn(object, 'stringData'))
        return object;
    const encoded = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValues */ .LG)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .objectAt */ .lJ)(object, 'stringData'), (text) => Buffer.from(String(text ?? '')).toString('base64'));
    return { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(object, 'stringData'), data: { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .objectAt */ .lJ)(object, 'data'), ...encoded } };
}
/** Learns what is secret about the rendered objects. After it, the texts that the digest masks are settled. */
function learnRenderedSecrets(manifests, secrets) {
    for (const { object, secretFields = [] } of manifests)
        secrets.fields.add(object, secretFields);
    addSecretData(manifests.map(({ object }) => object), secrets);
    secrets.reindex();
}
/** The same for live objects. The server may quote what one holds in a secret field when it refuses a change. */
function learnSecretData(objects, secrets) {
    for (const object of objects)
        learnOldValues(object, secrets.fields.of(object), secrets);
    addSecretData(objects, secrets);
}
/** Makes the data of the Secrets among `objects` secret wherever else it stands. */
function addSecretData(objects, secrets) {
    const holders = objects.filter(isSecret).map(foldStringData);
    if (holders.length === 0)
        return;
    // A user or database called "postgres" must not hide the StatefulSet of that name.
    const ids = objects.map(_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH);
    const namespaces = new Set(ids.map(({ namespace }) => namespace));
    const names = `-${[...new Set(ids.map(({ name }) => name)), ...namespaces].join('-')}-`;
    const isName = (value) => namespaces.has(value) || (value.length < 64 && PLAIN_WORD.test(value) && names.includes(`-${value}-`));
    for (const [key, encoded] of holders.flatMap((secret) => Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .objectAt */ .lJ)(secret, 'data')))) {
        if (typeof encoded !== 'string')
            continue;
        const value = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)(Buffer.from(encoded, 'base64'));
        if (value.length < MIN_DATA_LENGTH || (0,_core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isPublicSetting */ .oH)(key, value.trim()) || isName(value.trim()))
            continue;
        const reach = (0,_core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isOrdinaryEntry */ .n$)(key, value.trim()) ? _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.messages : _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere;
        secrets.add(value, { reach, parts: 'credentials' });
        // The entry as it is written may be wrapped, or plain text that was never encoded.
        secrets.add(encoded, { reach, parts: 'credentials' });
    }
}
function learnOldValues(value, fields, secrets) {
    if (fields === undefined)
        return;
    if (typeof value === 'object' && value !== null) {
        const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
        for (const [step, inner] of entries)
            learnOldValues(inner, fields.child(step, inner), secrets);
    }
    else if (typeof value === 'string' && fields.isSecret && fields.spansOf(value) === undefined) {
        if (!(0,_core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isTrivial */ .Cn)(value.trim()))
            secrets.add(value, { reach: _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.messages, parts: 'credentials' });
    }
}
/** If the object is a Secret, `shown` with only the keys of its data. */
function hideSecretData(shown, { object, other, mark, maskKey }) {
    if (!isSecret(object))
        return shown;
    const hide = ([key, value]) => {
        const counterpart = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .objectAt */ .lJ)(other, 'data'), key);
        return [maskKey(key), counterpart === undefined || counterpart === value ? _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v5 : mark];
    };
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValues */ .LG)(shown, (value, field) => {
        if (field === 'data' && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(object.data))
            return Object.fromEntries(Object.entries(object.data).map(hide));
        return value === null || OPEN_FIELDS.includes(field) ? value : _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v5;
    });
}
function holdsSecret({ object, text, secretFields }, secrets) {
    if (isSecret(object) || secretFields !== undefined)
        return true;
    for (const each of (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textsIn */ .Ej)(object))
        if (secrets.holds(each, _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere))
            return true;
    return textHoldsSecret(text, secrets);
}
/** Finds what parsing loses: comments, and keys that are repeated. */
function textHoldsSecret(text, secrets) {
    // Without the keys, or a line of some Secret's config file, "namespace: shop", would be found in every object.
    if (secrets.holds(text.replace(KEY, ''), _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere))
        return true;
    return (text.match(COMMENT) ?? []).some((comment) => secrets.holds(comment));
}


/***/ }),

/***/ 39506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ splitDocuments)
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
function* splitJson(piece) {
    const { text } = piece;
    if (!/^\s*\{\s*"/.test(text))
        return yield piece;
    let [start, startLine, line, depth, quoted, closed] = [0, piece.line, piece.line, 0, false, false];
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


/***/ })

};
