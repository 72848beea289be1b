export const id = 606;
export const ids = [606];
export const modules = {

/***/ 46606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkDigest: () => (/* reexport */ checkDigest),
  digestOf: () => (/* reexport */ digestOf),
  selectedFiles: () => (/* reexport */ selectedFiles),
  validate: () => (/* reexport */ validate/* validate */.t),
  withoutSecrets: () => (/* reexport */ withoutSecrets)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/manifests/json.ts
var json = __webpack_require__(57362);
// EXTERNAL MODULE: ./src/manifests/redact.ts
var redact = __webpack_require__(24945);
;// CONCATENATED MODULE: ./src/manifests/digest.ts




/**
 * A SHA-256 of what would be applied and where, whatever its order, layout and comments.
 * Secret values are left out, so that the digest cannot be used to guess them.
 */
function digestOf(manifests, secrets) {
    const lines = manifests.map(({ object, file }) => {
        const args = file.set.args.map((word) => secrets.mask(word));
        return `${(0,json/* canonical */.$N)([(0,redact/* redactVersions */.l)({ after: object }, secrets).after ?? null, ...args])}\n`;
    });
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const line of lines.sort())
        hash.update(line);
    return hash.digest('hex');
}
function checkDigest(digest, { expectDigest }) {
    if (expectDigest === undefined || expectDigest.toLowerCase().replace(/^sha256:/, '') === digest)
        return;
    const hint = 'Something that goes into them has changed since the diff, or a template is not repeatable (now, randAlphaNum). Review them again.';
    throw new problems/* UserError */.yo(`These are not the objects that were approved: their digest is ${digest}, and "expect-digest" is ${expectDigest}`, { hint });
}

// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(38472);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(95461);
// EXTERNAL MODULE: ./src/commands/mask.ts
var mask = __webpack_require__(86936);
// EXTERNAL MODULE: ./src/commands/output-files.ts
var output_files = __webpack_require__(57123);
;// CONCATENATED MODULE: ./src/commands/subsets.ts





function selectedFiles(files, { all, isSelected }) {
    return cutDown(files, all, isSelected, () => true);
}
/** Objects are left out whole: a redacted copy could be applied by mistake. */
function withoutSecrets(files, { all, isSelected }, secrets) {
    const withheld = new Set(all.filter((manifest) => isSelected(manifest) && (0,secret_data/* holdsSecret */.hK)(manifest, secrets)));
    const warningFor = ({ id, at, set }) => {
        const hint = 'It is in "output-dir". Set "artifact-secrets" to upload it too: whoever can read the repository can download it.';
        return (0,mask/* maskProblem */.o)({ message: `${(0,identity/* describeId */.p4)(id)} holds a secret and is left out of the artifact`, at, set, hint }, secrets);
    };
    const keep = (manifest) => isSelected(manifest) && !withheld.has(manifest);
    // A comment between the documents may hold one too.
    const kept = cutDown(files, all, keep, (file) => !(0,secret_data/* textHoldsSecret */.mQ)(file.text, secrets));
    return { files: kept, warnings: [...withheld].map(warningFor) };
}
/** A file whose objects are all kept stays as it was rendered, if `mayStayWhole`. */
function cutDown(files, manifests, keep, mayStayWhole) {
    const byFile = (0,group/* groupBy */.$)(manifests, ({ file }) => file);
    return files.flatMap((file) => {
        const inFile = byFile.get(file) ?? [];
        const kept = inFile.filter(keep);
        if (kept.length === inFile.length && mayStayWhole(file))
            return [{ name: (0,output_files/* outputName */.Vf)(file), text: file.text }];
        return kept.length === 0 ? [] : [{ name: (0,output_files/* outputName */.Vf)(file), text: kept.map(({ text }) => `---\n${text}`).join('') }];
    });
}

// EXTERNAL MODULE: ./src/commands/validate.ts + 3 modules
var validate = __webpack_require__(97865);
;// CONCATENATED MODULE: ./src/commands/objects.ts
// All that a run needs once it treats its output as objects. A plain `template` starts faster without it.





/***/ }),

/***/ 97865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ validate)
});

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(62590);
// EXTERNAL MODULE: ./src/core/yaml.ts + 5 modules
var yaml = __webpack_require__(57121);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
// EXTERNAL MODULE: ./src/manifests/json.ts
var json = __webpack_require__(57362);
// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(95461);
;// CONCATENATED MODULE: ./src/manifests/check.ts




const QUOTE_IT = 'Put it in quotes, or pass it through "quote".';
/** Throws for what kubectl would refuse before it asks the server. No message quotes a value: it may be a secret. */
function checkObject(value, locate) {
    if (!(0,json/* isObject */.Gv)(value)) {
        const hint = `Each document needs "apiVersion", "kind" and "metadata.name". Keep other files out of the set's folder.`;
        throw new core_problems/* UserError */.yo(`The document is ${nameType(value)}, not a Kubernetes object`, { at: locate([]), hint });
    }
    const generated = (0,json/* dig */.rO)(value, 'metadata', 'generateName') && !(0,json/* dig */.rO)(value, 'metadata', 'name');
    const name = ['metadata', generated ? 'generateName' : 'name'];
    const fault = requiredText(value, ['apiVersion']) ??
        requiredText(value, ['kind']) ??
        requiredText(value, name) ??
        pathSegment(value, name) ??
        pathSegment(value, ['metadata', 'namespace']) ??
        textMap(value, ['metadata', 'labels']) ??
        textMap(value, ['metadata', 'annotations']) ??
        ((0,secret_data/* isSecret */.$f)(value) ? (textMap(value, ['data']) ?? textMap(value, ['stringData'])) : undefined);
    if (fault !== undefined)
        throw new core_problems/* UserError */.yo(fault.message, { at: locate(fault.path), hint: fault.hint });
    return value;
}
function requiredText(object, path) {
    if (((0,json/* dig */.rO)(object, ...path) ?? '') !== '')
        return optionalText(object, path);
    const key = path.at(-1) ?? '';
    const near = Object.keys((0,json/* objectAt */.lJ)(object, ...path.slice(0, -1))).find((other) => (0,suggest/* didYouMean */.a)(other, [key]));
    const hint = near === undefined ? undefined : `Did you mean "${key}" in place of "${near}"?`;
    return { path, message: `The document is not a Kubernetes object: it has no "${path.join('.')}"`, hint };
}
function optionalText(object, path) {
    const value = (0,json/* dig */.rO)(object, ...path) ?? '';
    if (typeof value === 'string')
        return undefined;
    return { path, message: `"${path.join('.')}" must be text, but YAML reads it as ${nameType(value)}`, hint: QUOTE_IT };
}
function pathSegment(object, path) {
    if (!/^\.\.?$|[/%]/.test((0,json/* textAt */.$6)(object, ...path) ?? ''))
        return optionalText(object, path);
    return { path, message: `"${path.join('.')}" may not be "." or "..", nor hold "/" or "%"` };
}
function textMap(object, path) {
    const map = (0,json/* dig */.rO)(object, ...path) ?? {};
    if (!(0,json/* isObject */.Gv)(map))
        return { path, message: `"${path.join('.')}" must be a map, but it is ${nameType(map)}` };
    const key = Object.keys(map).find((each) => typeof (map[each] ?? '') !== 'string');
    return key === undefined ? undefined : optionalText(object, [...path, key]);
}
function nameType(value) {
    if (value === null)
        return 'empty';
    if (typeof value === 'object')
        return Array.isArray(value) ? 'a list' : 'a map';
    return typeof value === 'string' ? 'plain text' : `a ${typeof value}`;
}

// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
;// CONCATENATED MODULE: ./src/manifests/split.ts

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
            throw new core_problems/* UserError */.yo('Text follows the document separator', { at: { file, line }, hint });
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

;// CONCATENATED MODULE: ./src/manifests/parse.ts








/** Of one file. More come from a loop, and only repeat these. */
const MOST_FAULTS = 100;
/** The objects of a rendered file, and the faults of the documents that are none. `earlier` documents count towards the limit. */
function parseFile(file, args, earlier = 0) {
    let documents = 0;
    const manifests = [];
    const problems = [];
    const warnings = [];
    const attempt = (firstLine, work) => {
        const placed = (problem) => {
            const at = inTemplate(file, firstLine + (problem.at?.line ?? 1) - 1);
            return { ...problem, at, set: file.set.name };
        };
        const warn = ({ hint, ...rest }) => {
            // A hint that names a line names one of the rendered document, which the user does not see.
            if (warnings.length < MOST_FAULTS)
                warnings.push(placed(/line \d/.test(hint ?? '') ? rest : { ...rest, hint }));
        };
        try {
            work(warn);
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error).map(placed));
        }
    };
    attempt(1, () => {
        for (const piece of splitDocuments(file.text, file.at.file)) {
            if (problems.length >= MOST_FAULTS)
                return;
            const before = manifests.length;
            attempt(piece.line, (warn) => parsePiece(piece, file, args, warn).forEach((manifest) => manifests.push(manifest)));
            documents += Math.max(1, manifests.length - before);
            if (earlier + documents <= limits/* LIMITS */.b.documents)
                continue;
            const at = { file: file.at.file, line: piece.line };
            throw new core_problems/* UserError */.yo(`The output exceeds the limit of ${limits/* LIMITS */.b.documents} documents`, { at });
        }
    });
    return { manifests, problems, warnings, documents };
}
function parsePiece(piece, file, args, warn) {
    const { value, lineOf } = readRendered(piece.text, file, warn);
    if (value === null)
        return [];
    return openLists(value, []).map(({ data, path }) => {
        const parsed = checkObject((0,json/* toJson */.aB)(data), (field) => ({ file: file.at.file, line: lineOf([...path, ...field]) }));
        const object = (0,secret_data/* foldStringData */.DM)(parsed);
        // JSON has escapes that YAML lacks, and in a batch kubectl reads it as YAML.
        const ownText = path.length === 0 && object === parsed && !/^\s*\{/.test(piece.text);
        const id = (0,identity/* idOf */.TH)(object);
        return {
            id: { ...id, namespace: id.namespace ?? args.namespace },
            object,
            text: ownText ? piece.text : `${(0,json/* toJsonText */.jj)(object === parsed ? data : object)}\n`,
            file,
            set: file.set.name,
            args,
            at: inTemplate(file, piece.line + lineOf(path) - 1),
            locate: locatorFor(parsed, path, piece, file),
        };
    });
}
/** Parsing again is cheaper than keeping every document's tree for the few that the server refuses. */
function locatorFor(object, path, piece, file) {
    return (field) => {
        const line = readRendered(piece.text, file).lineOf([...path, ...pathTo(field, object)]);
        return inTemplate(file, piece.line + line - 1);
    };
}
function readRendered(text, file, warn) {
    try {
        return (0,yaml/* readYaml */.g)(text, { file: file.at.file, warn, onlyDocument: true });
    }
    catch (error) {
        const explain = (problem) => ({
            ...problem,
            message: `After rendering: ${problem.message}`,
            hint: problem.hint ?? 'A value with special characters needs "quote", and one of several lines needs "indent".',
        });
        throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error).map(explain));
    }
}
/** For kubectl, anything with an `items` list is a list, whatever its kind. */
function openLists(data, path) {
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
/** As much of `spec.ports[0].port` as the object has. */
function pathTo(field, object) {
    const path = [];
    for (const [, bracketed, plain] of field.matchAll(/\[([^\]]*)\]|([^.[]+)/g)) {
        const step = bracketed ?? plain ?? '';
        const key = Array.isArray((0,json/* dig */.rO)(object, ...path)) ? Number(step) : step;
        if ((0,json/* dig */.rO)(object, ...path, key) === undefined)
            break;
        path.push(key);
    }
    return path;
}
function inTemplate(file, renderedLine) {
    return { ...file.at, line: file.templateLine(renderedLine) };
}

// EXTERNAL MODULE: ./src/manifests/selector.ts
var manifests_selector = __webpack_require__(77381);
;// CONCATENATED MODULE: ./src/commands/validate.ts






/** From rendered text to Kubernetes objects. Throws the faults of rendering together with its own. */
function validate(rendered, options, { warn, secrets }) {
    const parsed = [];
    let documents = 0;
    for (const file of rendered.files) {
        const args = rendered.args.get(file.set);
        if (args === undefined || documents > limits/* LIMITS */.b.documents)
            continue;
        parsed.push(parseFile(file, args, documents));
        documents += parsed.at(-1)?.documents ?? 0;
    }
    const all = parsed.flatMap(({ manifests }) => manifests);
    (0,secret_data/* learnSecretData */.pM)(all.map(({ object }) => object), secrets);
    for (const warning of parsed.flatMap(({ warnings }) => warnings))
        warn(warning);
    (0,core_problems/* throwIfAny */.MI)([...rendered.problems, ...parsed.flatMap(({ problems }) => problems)]);
    const matches = (0,manifests_selector/* parseSelector */.P)(options.selector ?? '');
    const isSelected = ({ object }) => matches(object);
    const ofSets = selectorsInArgs(rendered);
    const manifests = (0,duplicates/* dropDuplicates */.G)(all.filter((each) => isSelected(each) && (ofSets.get(each.file.set)?.(each.object) ?? true)), warn);
    if (manifests.length === 0 && options.selector) {
        throw new core_problems/* UserError */.yo(`The selector "${options.selector}" matches none of the ${all.length} rendered objects`);
    }
    if (manifests.length === 0)
        warn({ message: 'The selected sets render no objects', at: rendered.cluster.at });
    return { all, isSelected, manifests };
}
function selectorsInArgs({ args }) {
    const selectors = new Map();
    for (const [set, { selector }] of args) {
        try {
            if (selector !== undefined)
                selectors.set(set, (0,manifests_selector/* parseSelector */.P)(selector));
        }
        catch (error) {
            throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error, { at: set.at, set: set.name }));
        }
    }
    return selectors;
}


/***/ }),

/***/ 62590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ dropDuplicates),
/* harmony export */   M: () => (/* binding */ destinationOf)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60202);


/** Equal for manifests that would land on one object. */
function destinationOf({ id, args }) {
    return args.elsewhere ? `${args.connection.join(' ')} ${(0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id)}` : (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id);
}
/** Of an object that is rendered twice the last wins, as it does when kubectl applies both. */
function dropDuplicates(manifests, warn) {
    const last = new Map(manifests.map((manifest) => [destinationOf(manifest), manifest]));
    return manifests.filter((manifest) => {
        const winner = last.get(destinationOf(manifest)) ?? manifest;
        if (winner === manifest || (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGeneratedName */ .HO)(manifest.object))
            return true;
        const message = `${(0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .describeId */ .p4)(manifest.id)} is rendered twice, and this one wins`;
        warn({
            message,
            at: winner.at,
            set: winner.set,
            hint: `The other is at ${(0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(manifest.at)}, in set "${manifest.set}".`,
        });
        return false;
    });
}


/***/ }),

/***/ 77381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSelector)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57362);


const NAME = /^[A-Za-z0-9]([\w.-]{0,61}[A-Za-z0-9])?$/;
const DNS_LABEL = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/;
const SYMBOL = /^[!=(),<>]/;
const HINT = 'Join terms with commas: key, !key, key=value, key!=value, key in (a,b), key notin (a,b).';
/** Kubernetes' label selector grammar. */
function parseSelector(text) {
    const tokens = (text.match(/[!=]=|[!=(),<>]|[^\s!=(),<>]+/g) ?? []).reverse();
    const refuse = (cause) => {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The selector "${text}" is not valid: ${cause}`, { hint: HINT });
    };
    const expected = (what) => refuse(`expected ${what} ${tokens.length === 0 ? 'at the end' : `before "${tokens.at(-1)}"`}`);
    const take = (...wanted) => wanted.includes(tokens.at(-1) ?? '') ? tokens.pop() : undefined;
    const word = () => (SYMBOL.test(tokens.at(-1) ?? '') ? '' : (tokens.pop() ?? ''));
    const value = () => {
        const found = word();
        return found === '' || NAME.test(found) ? found : refuse(`"${found}" is not a label value`);
    };
    const list = () => {
        if (!take('('))
            expected('"("');
        const values = [value()];
        while (take(','))
            values.push(value());
        return take(')') ? values : expected('"," or ")"');
    };
    const condition = () => {
        const operator = take('=', '==', '!=', 'in', 'notin', '<', '>');
        if (operator === undefined)
            return (label) => label !== undefined;
        if (operator === '<' || operator === '>') {
            const bound = value();
            if (!/^\d+$/.test(bound))
                refuse(`"${operator}" needs a whole number`);
            const holds = (label) => (operator === '<' ? label < BigInt(bound) : label > BigInt(bound));
            return (label = '') => /^\d+$/.test(label) && holds(BigInt(label));
        }
        const values = operator.endsWith('in') ? list() : [value()];
        const negated = operator === '!=' || operator === 'notin';
        return (label) => (label !== undefined && values.includes(label)) !== negated;
    };
    const term = () => {
        const absent = take('!') !== undefined;
        const key = word() || expected('a label key');
        if (!isKey(key))
            refuse(`"${key}" is not a label key`);
        const holds = absent ? (label) => label === undefined : condition();
        return (object) => holds((0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'labels', key));
    };
    const terms = tokens.length === 0 ? [] : [term()];
    while (take(','))
        terms.push(term());
    if (tokens.length > 0)
        expected('an operator or ","');
    return (object) => terms.every((matches) => matches(object));
}
function isKey(key) {
    const slash = key.indexOf('/');
    const prefixed = slash <= 253 &&
        key
            .slice(0, slash)
            .split('.')
            .every((label) => DNS_LABEL.test(label));
    return (slash < 0 || prefixed) && NAME.test(key.slice(slash + 1));
}


/***/ })

};
