export const id = 272;
export const ids = [272];
export const modules = {

/***/ 6272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  showValues: () => (/* binding */ showValues)
});

// EXTERNAL MODULE: ./src/core/advice.ts
var core_advice = __webpack_require__(7699);
// EXTERNAL MODULE: ./src/core/data.ts
var data = __webpack_require__(455);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/core/secrets.ts + 4 modules
var core_secrets = __webpack_require__(7356);
// EXTERNAL MODULE: ./src/core/secrets/spans.ts
var spans = __webpack_require__(7296);
// EXTERNAL MODULE: ./src/sources/load.ts + 13 modules
var load = __webpack_require__(2143);
// EXTERNAL MODULE: ./src/commands/mask-problems.ts
var mask_problems = __webpack_require__(2161);
// EXTERNAL MODULE: ./src/commands/render.ts + 15 modules
var render = __webpack_require__(606);
// EXTERNAL MODULE: ./src/commands/validate.ts + 4 modules
var validate = __webpack_require__(3856);
;// CONCATENATED MODULE: ./src/commands/values.ts










/** The merged values of each selected set, with secrets masked. */
async function listValues(options) {
    const [secrets, advice] = [new core_secrets/* Secrets */.Sb(), new core_advice/* Advice */.Z()];
    let sets = [];
    let errors;
    try {
        const repository = await (0,load/* loadRepository */.r)(options, { secrets, warn: advice.warn });
        await learnSecrets(repository, options, secrets);
        const variations = [repository.vary({ standIn: 0 }), repository.vary({ standIn: 1 })];
        sets = repository.sets.map((loaded, index) => {
            const isEncrypted = (path) => {
                const [one, other] = variations.map((varied) => (0,data/* valueAt */.fK)(varied[index]?.values, path));
                return typeof one !== 'object' && one !== other;
            };
            return { name: loaded.set.name, values: valuesOf(loaded, isEncrypted, secrets) };
        });
        errors = repository.problems;
    }
    catch (error) {
        errors = (0,problems/* problemsOf */.GW)(error);
    }
    if (options.strict && errors.length === 0 && advice.warnings.length > 0) {
        errors = [{ message: 'There are warnings, and "strict" makes them fail the run' }];
    }
    const mask = (problems) => problems.map((problem) => (0,mask_problems/* maskProblem */.o3)(problem, secrets));
    return { sets, errors: mask(errors), warnings: mask(advice.warnings), notices: mask(advice.notices) };
}
/** A plain value is a secret if a template puts it into a Secret. A template that fails must not hide the values. */
async function learnSecrets(repository, options, secrets) {
    const quiet = { secrets, warn: () => { } };
    try {
        (0,validate/* validate */.t)(await (0,render/* renderRepository */.x)(repository, options, quiet), options, quiet);
    }
    catch (error) {
        (0,problems/* problemsOf */.GW)(error);
    }
}
function valuesOf({ values, sources }, isEncrypted, secrets) {
    return leavesOf(values, []).map(([path, value]) => {
        const origin = originOf(path, sources);
        const isScalar = typeof value !== 'object' && typeof value !== 'boolean';
        const isSecret = origin === 'secret-vars' || isEncrypted(path) || (isScalar && secrets.holds(String(value), spans/* Reach */.Ex.everywhere));
        return { path: secrets.maskCredentials((0,data/* describePath */.NH)(path)), value: isSecret ? core_secrets/* MASK */.v5 : (0,json/* toJsonText */.jj)(value), origin };
    });
}
/** An empty map or list is a leaf too. */
function leavesOf(holder, path) {
    const entries = Array.isArray(holder) ? [...holder.entries()] : [...holder].sort(([a], [b]) => (a < b ? -1 : 1));
    return entries.flatMap(([step, value]) => {
        const below = value instanceof Map || Array.isArray(value) ? leavesOf(value, [...path, step]) : [];
        return below.length > 0 ? below : [[[...path, step], value]];
    });
}
/** An item of a list has the line of the list's key. */
function originOf(path, sources) {
    const source = sources.find(({ values }) => (0,data/* valueAt */.fK)(values, path) !== undefined);
    const keyAt = path.findLastIndex((step) => typeof step === 'string');
    const holder = (0,data/* valueAt */.fK)(source?.values, path.slice(0, keyAt));
    return source && holder instanceof Map ? source.originOf(holder, String(path[keyAt])) : '';
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/values.ts



/** A longer value pushes its own origin to the right, and not those of the others. */
const MAX_ALIGNED_WIDTH = 60;
/** Runs the `values` command. Returns whether it succeeded. */
async function showValues(options) {
    const { sets, errors, warnings, notices } = await listValues(options);
    await (0,terminal/* tellProblems */.sG)(notices, 'notice');
    await (0,terminal/* tellProblems */.sG)(warnings, 'warning');
    await (0,terminal/* tellProblems */.sG)(errors, 'error');
    if (errors.length === 0)
        await (0,terminal/* print */.yy)(sets.map(tableOf).join('\n'));
    return errors.length === 0;
}
function tableOf({ name, values }) {
    const rows = values.map(({ path, value, origin }) => ({ text: (0,report_text/* oneLine */.TN)(`${path}: ${value}`), origin }));
    const width = rows.reduce((most, { text }) => (text.length > MAX_ALIGNED_WIDTH ? most : Math.max(most, text.length)), 0);
    const lines = rows.map(({ text, origin }) => `  ${text.padEnd(width)}  # ${(0,report_text/* oneLine */.TN)(origin)}\n`);
    return `${(0,report_text/* oneLine */.TN)(name)}:\n${lines.join('') || '  (no values)\n'}`;
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   zU: () => (/* binding */ excerptOf)
/* harmony export */ });
// Controls, lone surrogates, and what is invisible or turns the direction of text. Tabs and newlines are not among them.
const HIDDEN = /[^\P{C}\t\n]|[^\P{Z} ]/gu;
/** Spells out every character that a terminal would obey or a reader could not see. */
function visible(text) {
    return text.replace(HIDDEN, (character) => {
        if (character === '\r')
            return '␍';
        const code = (character.codePointAt(0) ?? 0).toString(16);
        return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
    });
}
function oneLine(text) {
    return visible(text.replace(/\r?\n|\t/g, ' '));
}
/** The lines of a message or a log, where CRLF is just a line's end. */
function linesOf(text) {
    return text.trimEnd().split(/\r?\n/);
}
/** A part of `text`, with `…` where more was cut off. Never halves a surrogate pair. */
function excerptOf(text, start, end) {
    const boundary = (index) => ((text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index);
    const part = text.slice(boundary(Math.max(0, start)), boundary(end));
    return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`;
}
function clip(text, length) {
    return excerptOf(text, 0, length);
}
/** `2,000`, without the cost of loading Intl. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** The first `most` of `items`, and how many more there are. */
function listSome(items, most, spell = String, separator = ', ') {
    const rest = items.length > most ? ` and ${formatCount(items.length - most)} more` : '';
    const named = items.slice(0, most).map((item) => spell(item));
    return named.join(separator) + rest;
}


/***/ })

};
