export const id = 806;
export const ids = [806];
export const modules = {

/***/ 8407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSelector)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);


const NAME = /^[A-Za-z0-9]([\w.-]{0,61}[A-Za-z0-9])?$/;
const DNS_LABEL = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/;
const SYMBOL = /^[!=(),<>]/;
const HINT = 'Join terms with commas: key, !key, key=value, key!=value, key in (a,b), key notin (a,b).';
/** Parses a label selector as `kubectl --selector` takes it. */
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
        return (object) => holds((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'labels', key));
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
    const prefix = slash < 0 ? [] : key.slice(0, slash).split('.');
    return slash <= 253 && prefix.every((label) => DNS_LABEL.test(label)) && NAME.test(key.slice(slash + 1));
}


/***/ }),

/***/ 2590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ dropDuplicates),
/* harmony export */   M: () => (/* binding */ destinationOf)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8096);


/** Equal for manifests that would land on one object. */
function destinationOf({ id, args }) {
    return args.elsewhere ? `${args.connection.join(' ')} ${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id)}` : (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id);
}
/** Of an object that is rendered twice the last wins, as it does when kubectl applies both. */
function dropDuplicates(manifests, warn) {
    const last = new Map(manifests.map((manifest) => [destinationOf(manifest), manifest]));
    return manifests.filter((manifest) => {
        const winner = last.get(destinationOf(manifest)) ?? manifest;
        if (winner === manifest || (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGeneratedName */ .HO)(manifest.object))
            return true;
        const message = `${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .describeId */ .p4)(manifest.id)} is rendered twice, and this one wins`;
        const hint = `The other is at ${(0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(manifest.at)}, in set "${manifest.set}".`;
        warn({ message, at: winner.at, set: winner.set, hint });
        return false;
    });
}


/***/ }),

/***/ 806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ validate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/selector.ts
var kubernetes_selector = __webpack_require__(8407);
// EXTERNAL MODULE: ./src/secrets/secret-data.ts
var secret_data = __webpack_require__(4014);
// EXTERNAL MODULE: ./src/sources/folder.ts
var folder = __webpack_require__(5992);
// EXTERNAL MODULE: ./src/sources/sops/model.ts
var model = __webpack_require__(5081);
// EXTERNAL MODULE: ./src/templates/hints.ts
var hints = __webpack_require__(905);
// EXTERNAL MODULE: ./src/core/heap.ts + 1 modules
var heap = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/yaml/documents.ts
var yaml_documents = __webpack_require__(7645);
;// CONCATENATED MODULE: ./src/manifests/checks/memory.ts




// These costs were measured with `validate`. They cover the rendered text, its copy in the objects, and the garbage.
const BYTES_PER_CHARACTER = 3.2;
const BYTES_PER_VALUE = 200;
/** No value is shorter than `1,`. */
const MAX_BYTES_PER_CHARACTER = BYTES_PER_VALUE / 2 + 2 * BYTES_PER_CHARACTER;
/** V8 stores a text with one such character in two bytes for each. */
const WIDE_CHARACTER = /[^\0-\xff]/;
/** `: |`, `- >-` at the end of a line */
const BLOCK_HEADER = /[:-] [|>][-+\d]*$/;
/** Throws if the objects of `files` would not fit the heap `copies` times. */
function checkMemory(files, copies) {
    let room = heap/* HEAP_BYTES */.J / copies;
    if (files.reduce((length, { text }) => length + text.length, 0) * MAX_BYTES_PER_CHARACTER < room)
        return;
    let documents = 0;
    for (const { text, at, set } of files) {
        room -= text.length * BYTES_PER_CHARACTER * (WIDE_CHARACTER.test(text) ? 2 : 1);
        for (const document of documentsOf(text)) {
            // The parser stops at this limit too, and names it.
            if (++documents > limits/* LIMITS */.b.documents)
                return;
            room -= countValues(document, room / BYTES_PER_VALUE) * BYTES_PER_VALUE;
            if (room >= 0)
                continue;
            throw new core_problems/* UserError */.yo([
                { ...(0,heap/* exceedsHeap */.y)('The rendered objects', 'Select fewer sets for one run'), at, set: set.name },
            ]);
        }
    }
}
function* documentsOf(text) {
    try {
        for (const piece of (0,yaml_documents/* splitDocuments */.Z)(text, ''))
            yield piece.text;
    }
    catch (error) {
        // The parser reports this error later.
        (0,core_problems/* rethrowIfBug */.P4)(error);
    }
}
/** An estimate, up to `max`: one for each line outside block scalars, and in JSON one for each comma. */
function countValues(text, max) {
    let count = 0;
    const separator = /^\s*\{/.test(text) ? ',' : '\n';
    let blockIndent = Infinity;
    for (let start = 0, end = text.indexOf(separator); end >= 0 && count <= max; end = text.indexOf(separator, start)) {
        let indent = 0;
        while (text[start + indent] === ' ')
            indent++;
        if (indent <= blockIndent && start + indent < end) {
            count++;
            blockIndent = BLOCK_HEADER.test(text.slice(Math.max(start, end - 6), end)) ? indent : Infinity;
        }
        start = end + 1;
    }
    return count;
}

// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(2590);
// EXTERNAL MODULE: ./src/core/data.ts
var data = __webpack_require__(455);
// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __webpack_require__(4550);
// EXTERNAL MODULE: ./src/kubernetes/well-formed.ts
var well_formed = __webpack_require__(3848);
// EXTERNAL MODULE: ./src/secrets/excerpts.ts
var excerpts = __webpack_require__(9403);
// EXTERNAL MODULE: ./src/secrets/printed.ts + 1 modules
var printed = __webpack_require__(8737);
// EXTERNAL MODULE: ./src/secrets/secrets.ts + 2 modules
var secrets_secrets = __webpack_require__(373);
// EXTERNAL MODULE: ./src/templates/model.ts
var templates_model = __webpack_require__(2210);
// EXTERNAL MODULE: ./src/yaml/read.ts + 5 modules
var read = __webpack_require__(7568);
;// CONCATENATED MODULE: ./src/manifests/parse.ts














/** The limit for one file. More faults than these come from a loop, and only repeat them. */
const MAX_FAULTS = 100;
/**
 * The objects of a rendered file, and the faults of the documents that are none. Every rendering becomes objects here:
 * the head's, the base's, a chart's, and those with stand-ins. So a step that changes objects belongs here too.
 */
function parseFile(file, args, settings = {}) {
    const { secrets = new secrets_secrets/* Secrets */.Sb(), earlier = 0 } = settings;
    let documents = 0;
    const manifests = [];
    const problems = [];
    const warnings = [];
    const attempt = (firstLine, work) => {
        const placed = (0,templates_model/* placedIn */.T)(file, firstLine);
        const warn = (problem) => {
            // The hint for a repeated key names a line of the rendered document, which the user does not see.
            const hint = problem.code === 'repeated-key' ? undefined : problem.hint;
            if (warnings.length < MAX_FAULTS)
                warnings.push(placed({ ...problem, hint }));
        };
        try {
            work(warn);
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error).map(placed));
        }
    };
    let secretFields = new Map();
    attempt(1, () => (secretFields = (0,printed/* checkPrintedSecrets */.S)(file, secrets)));
    // Any other message about such a document could quote the parts of a secret that YAML has torn apart.
    const isSkipped = problems.length > 0 ? (0,printed/* printDetector */.o)(file) : () => false;
    attempt(1, () => {
        for (const raw of (0,yaml_documents/* splitDocuments */.Z)(file.text, file.at.file)) {
            if (isSkipped(raw))
                continue;
            if (problems.length >= MAX_FAULTS)
                return;
            const before = manifests.length;
            attempt(raw.line, (warn) => {
                const document = (0,excerpts/* explainingYaml */.p)(raw, file, secrets, () => readDocument(raw, file, warn));
                for (const manifest of manifestsOf(document, { raw, file, args }, secretFields.get(raw.line)))
                    manifests.push(manifest);
            });
            documents += Math.max(1, manifests.length - before);
            if (earlier + documents <= limits/* LIMITS */.b.documents)
                continue;
            const at = { file: file.at.file, line: raw.line };
            throw new core_problems/* UserError */.yo(`The output exceeds the limit of ${limits/* LIMITS */.b.documents} documents`, { at });
        }
    });
    // Both passes over the file report a bad separator.
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    const marked = file.traits
        ? manifests.map((manifest, index) => ({ ...manifest, ...file.traits?.[index] }))
        : manifests;
    return { manifests: marked, problems: [...distinct.values()], warnings, documents };
}
function manifestsOf({ value, lineOf }, { raw, file, args }, secretFields) {
    if (value === null)
        return [];
    return (0,well_formed/* openLists */.iD)(value).map(({ data, path }) => {
        const parsed = (0,well_formed/* checkObject */.gr)((0,json/* toJson */.aB)(data), (field) => ({ file: file.at.file, line: lineOf([...path, ...field]) }));
        const object = (0,kinds/* foldStringData */.DM)(parsed);
        // JSON has escapes that YAML lacks, and an output file is read as YAML.
        const ownText = path.length === 0 && object === parsed && !/^\s*\{/.test(raw.text);
        const id = (0,identity/* idOf */.TH)(object);
        return {
            id: { ...id, namespace: id.namespace ?? args.namespace },
            object,
            text: ownText ? raw.text : `${(0,json/* toJsonText */.jj)(object === parsed ? data : object)}\n`,
            file,
            set: file.set.name,
            args,
            at: (0,templates_model/* inTemplate */.m)(file, raw.line + lineOf(path) - 1),
            locate: locatorFor(parsed, path, raw, file),
            secretFields: secretFields && fieldsBelow(path, secretFields),
        };
    });
}
/** Parsing again is cheaper than keeping every document's tree for the few that the server refuses. */
function locatorFor(object, path, raw, file) {
    return (field) => {
        const line = readDocument(raw, file).lineOf([...path, ...(0,field_paths/* parseServerPath */.Md)(field, object)]);
        return (0,templates_model/* inTemplate */.m)(file, raw.line + line - 1);
    };
}
function readDocument({ text }, file, warn) {
    return (0,read/* readYaml */.gM)(text, { file: file.at.file, warn, onlyDocument: true });
}
/** The secret fields of the item of a list that stands at `path`. */
function fieldsBelow(path, fields) {
    if (path.length === 0)
        return fields;
    const inside = fields.filter((field) => (0,data/* startsWith */.w)(field.path, path));
    return inside.length === 0 ? undefined : inside.map((field) => ({ ...field, path: field.path.slice(path.length) }));
}

// EXTERNAL MODULE: ./src/charts/render/generated-text.ts
var generated_text = __webpack_require__(4183);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
// EXTERNAL MODULE: ./src/secrets/spans.ts
var secrets_spans = __webpack_require__(3412);
;// CONCATENATED MODULE: ./src/secrets/dependence.ts
// An object is compared with its twin, which was rendered with stand-ins for secrets. What differs depends on a secret.




/** The secret parts of the field at `path`, in which the two differ. */
function dependentFields({ object, twin }, path, secrets) {
    if (path[0] === 'data' && (0,kinds/* isSecret */.$f)(object))
        return [{ path }];
    const [value, other] = [(0,json/* dig */.rO)(object, ...path), (0,json/* dig */.rO)(twin, ...path)];
    // An encrypted boolean may switch a whole block on, and that does not make the block secret.
    if (!isScalar(value) || !isScalar(other))
        return fieldsWithSecretText(value, path, secrets);
    return [{ path, spans: typeof value === 'string' ? changedSpans(value, String(other), secrets) : undefined }];
}
/**
 * Like `dependentFields`, for a twin in which only credentials were replaced: whatever differs is a spelling of one.
 * Those spellings are also masked in messages from now on, as the server may quote them.
 */
function respelledFields(twins, path, secrets) {
    const [value, other] = [(0,json/* dig */.rO)(twins.object, ...path), (0,json/* dig */.rO)(twins.twin, ...path)];
    if (value === undefined)
        return [];
    if (path.length > 0 && (!isScalar(value) || !isScalar(other))) {
        const siblings = Object.keys((0,json/* objectAt */.lJ)(twins.twin, ...path.slice(0, -1)));
        const isRenamed = other === undefined && siblings.some((key) => (0,json/* dig */.rO)(twins.object, ...path.slice(0, -1), key) === undefined);
        if (isRenamed)
            secrets.addRespelling(String(path.at(-1)), secrets_spans/* Reach */.Ex.everywhere);
        return [{ path }];
    }
    const fields = dependentFields(twins, path, secrets);
    for (const [start, end] of fields.flatMap(({ spans = [] }) => spans)) {
        if (typeof value === 'string' && path.length > 0)
            secrets.addRespelling(value.slice(start, end), secrets_spans/* Reach */.Ex.messages);
    }
    return fields;
}
/** Whether the digest's search by text hides all that differs between the two at `path`. */
function isFoundByText({ object, twin }, path, secrets, standIns) {
    const [value, other] = [(0,json/* dig */.rO)(object, ...path), (0,json/* dig */.rO)(twin, ...path)];
    // Quotes and lines come and go with the value that `toYaml` writes.
    const outline = (text) => secrets
        .maskForDigest(text)
        .replace(/["']/g, '')
        .replace(/\*{3}[\s*]*/g, secrets_secrets/* MASK */.v5);
    return isScalar(value) && isScalar(other) && outline(String(value)) === outline(standIns.mask(String(other)));
}
/** The secrets in each line that `other` lacks, or all of that line if they do not explain the difference. */
function changedSpans(text, other, secrets) {
    const otherLines = new Set(other.split('\n'));
    let start = 0;
    return text.split('\n').flatMap((line) => {
        const offset = start;
        start += line.length + 1;
        if (otherLines.has(line))
            return [];
        const found = secrets.find(line, secrets_spans/* Reach */.Ex.fields);
        // Quotes come and go with the value that `toYaml` writes.
        const rest = (0,secrets_spans/* replaceSpans */.Gg)(line, found, '\n').split(/["']?\n["']?/);
        const isExplained = found.length > 0 && rest.every((piece) => other.includes(piece));
        const indentation = line.length - line.trimStart().length;
        const spans = isExplained ? found : line.trim() === '' ? [] : [[indentation, line.length]];
        return spans.map(([from, to]) => [offset + from, offset + to]);
    });
}
/** For a value that has no counterpart in the twin: every field in which a secret's text is found. */
function fieldsWithSecretText(value, path, secrets) {
    if (value === undefined || value === null)
        return [];
    if (typeof value === 'object')
        return (0,json/* childrenOf */.LU)(value).flatMap(([step, inner]) => fieldsWithSecretText(inner, [...path, step], secrets));
    const spans = secrets.find(String(value), secrets_spans/* Reach */.Ex.fields);
    return spans.length === 0 ? [] : [{ path, spans }];
}
function isScalar(value) {
    return value !== undefined && (typeof value !== 'object' || value === null);
}

;// CONCATENATED MODULE: ./src/manifests/twins.ts











/** The manifests, with the fields marked that depend on the values which were varied. */
function markDependence(manifests, { sops, otherVars, charts }, secrets) {
    const withOtherVars = otherVars && twinsIn(otherVars, manifests);
    const [first, second] = sops?.renderings.map(({ files }) => twinsIn(files, manifests)) ?? [];
    const chartFiles = [...charts.values()].flatMap(({ files }) => files);
    const disguised = twinsIn(chartFiles, manifests);
    const withStandIns = [...(first?.values() ?? [])].flatMap((twin) => (twin ? [twin.object] : []));
    if (sops)
        (0,secret_data/* learnSecretData */.pM)(withStandIns, sops.secrets);
    return manifests.map((manifest) => {
        let marked = withOtherVars
            ? withFields(manifest, secretFieldsOf(manifest, withOtherVars.get(manifest), secrets))
            : manifest;
        if (sops)
            marked = markEncrypted(marked, [first?.get(manifest), second?.get(manifest)], sops, secrets);
        const { disguise } = charts.get(manifest.file.set) ?? {};
        const original = (sops?.sets.has(manifest.file.set) && first?.get(manifest)) || manifest;
        return disguise ? markRespelled(marked, [original, disguised.get(manifest)], disguise, secrets) : marked;
    });
}
function twinsIn(files, manifests) {
    const bySet = (0,collections/* groupBy */.$)(files, ({ set }) => set);
    const twins = new Map();
    for (const [file, own] of (0,collections/* groupBy */.$)(manifests, (manifest) => manifest.file)) {
        const twin = bySet.get(file.set)?.find(({ name, at }) => name === file.name && at.file === file.at.file);
        const parsed = twin && own[0] && (twin.text === file.text ? own : parseFile({ ...twin, prints: [] }, own[0].args).manifests);
        const byId = (0,collections/* groupBy */.$)(parsed ?? [], ({ id }) => (0,identity/* keyOf */.TN)(id));
        const ids = new Set(own.map(({ id }) => (0,identity/* keyOf */.TN)(id)));
        // An object whose name is made of a secret has another name there.
        const renamed = (parsed ?? []).filter(({ id }) => !ids.has((0,identity/* keyOf */.TN)(id)));
        for (const manifest of own)
            twins.set(manifest, byId.get((0,identity/* keyOf */.TN)(manifest.id))?.shift() ?? renamed.shift());
    }
    return twins;
}
function markEncrypted(manifest, twins, sops, secrets) {
    const { object, file } = manifest;
    const { ciphertext, isDecrypted } = sops.sets.get(file.set) ?? {};
    if (ciphertext === undefined)
        return { ...manifest, forDigest: { object, secrets: sops.secrets } };
    const [first, second] = twins.map((twin) => twin?.object);
    const dependent = first && second && isSameObject(first, second) ? differences(manifest, first, second) : [[]];
    const undecrypted = isDecrypted || dependent.length === 0 ? undefined : dependent;
    const forDigest = first
        ? { object: withoutPlaintext(manifest, [first, second], dependent, secrets), secrets: sops.secrets, ciphertext }
        : { object, secrets, ciphertext };
    // A plan copies the live values into these maps and lists, and we know none of them, so each is hidden whole.
    const unknown = (undecrypted ?? []).filter((path) => path.length > 0 && !isScalar((0,json/* dig */.rO)(object, ...path)));
    const fields = [
        ...twins.flatMap((twin) => secretFieldsOf(manifest, twin, secrets)),
        ...unknown.map((path) => ({ path })),
    ];
    return withFields({ ...manifest, forDigest, undecrypted }, fields);
}
/** A chart's functions may give a secret any spelling. `twin` differs from `original` only by the disguise. */
function markRespelled(manifest, [original, twin], { standIns, keepsShape }, secrets) {
    const { object, generatedTexts = [], forDigest = { object, secrets } } = manifest;
    const paths = differences(manifest, original.object, twin?.object);
    const mixed = (original.generatedTexts ?? [])
        .filter((text) => (0,generated_text/* hasWordsBeyond */.lH)(text, twin?.generatedTexts, (line) => secrets.mask(line)))
        .map(({ path }) => path);
    const escapesSearch = (path) => path.length > 0 &&
        !(path[0] === 'data' && (0,kinds/* isSecret */.$f)(object)) &&
        !isFoundByText({ object: original.object, twin: twin?.object }, path, forDigest.secrets, standIns);
    const standInAt = (path) => (keepsShape ? secrets_secrets/* MASK */.v5 : (0,json/* dig */.rO)(twin?.object, ...path));
    const hidden = {
        ...forDigest,
        object: paths
            .filter(escapesSearch)
            .reduce((rest, path) => (0,json/* replaceAt */._D)(rest, path, standInAt(path)), forDigest.object),
        generatedTexts: generatedTexts.filter((text) => !mixed.some((path) => (0,data/* startsWith */.w)(text.path, path))),
    };
    const fields = paths.flatMap((path) => respelledFields({ object, twin: twin?.object }, path, secrets));
    return withFields({ ...manifest, forDigest: hidden }, [...fields, ...mixed.map((path) => ({ path }))]);
}
function withFields(manifest, fields) {
    return fields.length === 0 ? manifest : { ...manifest, secretFields: [...(manifest.secretFields ?? []), ...fields] };
}
function isSameObject(one, other) {
    return (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(one)) === (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(other)) && one.apiVersion === other.apiVersion;
}
/** The paths at which two renderings differ, without the fields that a chart generates, which always do. */
function differences({ generated = [] }, one, other) {
    if (one === other)
        return [];
    return (0,json/* differingPaths */.Zk)(one, other).filter((path) => !generated.some((each) => (0,data/* startsWith */.w)(path, each)));
}
/** The object for the digest. It is the same with and without the key, unless a template branches on plaintext. */
function withoutPlaintext(manifest, [first, second], dependent, secrets) {
    if (dependent[0]?.length === 0)
        return first;
    const unforeseen = differences(manifest, manifest.object, first)
        .filter((path) => !dependent.some((each) => (0,data/* startsWith */.w)(path, each)))
        .map((path) => [path, secrets.maskForDigest((0,json/* canonical */.$N)((0,json/* dig */.rO)(manifest.object, ...path)))]);
    // The two together cover both branches of a condition on an encrypted boolean.
    const foreseen = dependent.map((path) => [path, [(0,json/* dig */.rO)(first, ...path) ?? null, (0,json/* dig */.rO)(second, ...path) ?? null]]);
    return [...foreseen, ...unforeseen].reduce((object, [path, value]) => (0,json/* replaceAt */._D)(object, path, value), first);
}
function secretFieldsOf(manifest, other, secrets) {
    const twins = { object: manifest.object, twin: other?.object };
    const fields = differences(manifest, twins.object, twins.twin).flatMap((path) => dependentFields(twins, path, secrets));
    return manifest.file.wasEncrypted ? fields.filter(({ path }) => !(0,model/* namesAnObject */.zK)(path)) : fields;
}

;// CONCATENATED MODULE: ./src/manifests/validate.ts
















/** A diff holds each object as it is rendered, as it was before, and in the report. */
const COPIES_IN_A_DIFF = 2.5;
/** From rendered text to Kubernetes objects. Throws the faults of rendering together with its own. */
function validate(rendered, options, { warn, secrets }) {
    checkMemory(rendered.files, (0,commands/* commandNeeds */.jq)({ command: options.command }).cluster ? COPIES_IN_A_DIFF : 1);
    const parsed = [];
    let documents = 0;
    for (const file of rendered.files) {
        const args = rendered.args.get(file.set);
        if (args === undefined || documents > limits/* LIMITS */.b.documents)
            continue;
        parsed.push(parseFile(file, args, { secrets, earlier: documents }));
        documents += parsed.at(-1)?.documents ?? 0;
    }
    const read = parsed.flatMap(({ manifests }) => manifests);
    const all = rendered.variations ? markDependence(read, rendered.variations, secrets) : read;
    (0,secret_data/* learnRenderedSecrets */.$L)(all, secrets);
    for (const warning of parsed.flatMap(({ warnings }) => warnings))
        warn(warning);
    (0,core_problems/* throwIfAny */.MI)([...rendered.problems, ...parsed.flatMap(({ problems }) => problems).map(withFileNameHint)]);
    const matches = (0,kubernetes_selector/* parseSelector */.P)(options.selector ?? '');
    const isSelected = ({ object }) => matches(object);
    const ofSets = selectorsInArgs(rendered);
    const manifests = (0,duplicates/* dropDuplicates */.G)(all.filter((each) => isSelected(each) && (ofSets.get(each.file.set)?.(each.object) ?? true)), warn);
    if (manifests.length === 0 && options.selector) {
        throw new core_problems/* UserError */.yo(`The selector "${options.selector}" matches none of the ${all.length} rendered objects`);
    }
    if (manifests.length === 0)
        warn({ message: 'The selected sets render no objects', at: rendered.cluster.at });
    refuseEncrypted(findStillEncrypted(manifests, rendered.cluster.sops), options, warn);
    return { all, isSelected, manifests };
}
/** An encrypted object is an error only on its way to a cluster: some repositories render them for Flux to open. */
function refuseEncrypted(problems, options, warn) {
    const { checks, cluster } = (0,commands/* commandNeeds */.jq)(options);
    if (problems[0] === undefined || options.commitCopy !== undefined || !checks)
        return;
    if (cluster)
        throw new core_problems/* UserError */.yo(problems);
    warn({ ...problems[0], severity: 'notice' });
}
/** Adds a hint where a Chart.yaml, a kustomization.yaml or a values.yaml was taken for a manifest. */
function withFileNameHint(problem) {
    const name = external_node_path_.posix.basename(problem.at?.file ?? '');
    const hint = (0,folder/* packageHint */._p)(name) ?? (problem.code === 'not-an-object' ? (0,hints/* valuesFileHint */.WK)(name) : undefined);
    return hint === undefined ? problem : { ...problem, hint };
}
function selectorsInArgs({ args }) {
    const selectors = new Map();
    for (const [set, { selector }] of args) {
        try {
            if (selector !== undefined)
                selectors.set(set, (0,kubernetes_selector/* parseSelector */.P)(selector));
        }
        catch (error) {
            throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error, { at: set.at, set: set.name }));
        }
    }
    return selectors;
}
/** A whole SOPS file, which some program in the cluster may open: it has `sops:`, `"sops":` or `sops_mac=`. */
const HAS_METADATA = /sops(?:"?:|_mac|\])/;
/** A problem for each object that holds SOPS's ciphertext where the cluster expects a value. */
function findStillEncrypted(manifests, decrypts) {
    return manifests.filter(isEncrypted).map(({ id, at, set }) => ({
        message: `${(0,identity/* describeId */.p4)(id)} is still encrypted with SOPS, so it cannot be applied`,
        at,
        set,
        hint: decrypts
            ? 'Only whole files are decrypted, as SOPS wrote them: imports, default files, manifests and values files.'
            : 'Add "sops: true" to the cluster file to decrypt it.',
    }));
}
function isEncrypted({ object, text }) {
    const data = (0,kinds/* isSecret */.$f)(object) ? Object.values((0,json/* objectAt */.lJ)(object, 'data')) : [];
    const decoded = data.map((encoded) => Buffer.from(String(encoded), 'base64').toString());
    if (![text, ...decoded].some((each) => each.includes(model/* CIPHER_START */.dc)))
        return false;
    if ((0,model/* isDecryptedInCluster */.Q2)(object.apiVersion, object.kind))
        return false;
    if ((0,json/* textAt */.$6)(object, 'sops', 'mac') !== undefined)
        return true;
    return [...(0,json/* textsIn */.Ej)(object), ...decoded].some((each) => each.includes(model/* CIPHER_START */.dc) && !HAS_METADATA.test(each));
}


/***/ }),

/***/ 4014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ learnRenderedSecrets),
/* harmony export */   hK: () => (/* binding */ holdsSecret),
/* harmony export */   mQ: () => (/* binding */ textHoldsSecret),
/* harmony export */   pM: () => (/* binding */ learnSecretData)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1955);
/* harmony import */ var _ordinary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2747);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3412);






/** Shorter data ("true", "5432", "admin") is hidden in its Secret alone: elsewhere the same text is chance. */
const MIN_DATA_LENGTH = 6;
/** `postgres`, `shop-db` */
const PLAIN_WORD = /^[a-z]+(-[a-z]+)*$/;
/** `  - name: ` */
const KEY = /^[ -]*[\w./-]+: /gm;
/** ` # the rest of a line` */
const COMMENT = /(?:^|\s)#.*/gm;
/** Learns what is secret about the rendered objects. After it, the texts that the digest masks are settled. */
function learnRenderedSecrets(manifests, secrets) {
    for (const { object, secretFields = [] } of manifests)
        secrets.fields.add(object, secretFields);
    const objects = manifests.map(({ object }) => object);
    addSecretData(objects, secrets);
    secrets.reindex();
}
/** Learns the secrets of live objects. The server may quote an old secret value when it refuses a change. */
function learnSecretData(objects, secrets) {
    for (const object of objects)
        learnOldValues(object, secrets.fields.of(object), secrets);
    addSecretData(objects, secrets);
}
/** Makes the data of the Secrets among `objects` secret wherever else it stands. */
function addSecretData(objects, secrets) {
    const holders = objects.filter(_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecret */ .$f).map(_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .foldStringData */ .DM);
    if (holders.length === 0)
        return;
    // A user or database called "postgres" must not hide the StatefulSet of that name.
    const ids = objects.map(_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .idOf */ .TH);
    const namespaces = new Set(ids.map(({ namespace }) => namespace));
    const names = `-${[...new Set(ids.map(({ name }) => name)), ...namespaces].join('-')}-`;
    const isName = (value) => namespaces.has(value) || (value.length < 64 && PLAIN_WORD.test(value) && names.includes(`-${value}-`));
    for (const [key, encoded] of holders.flatMap((secret) => Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(secret, 'data')))) {
        if (typeof encoded !== 'string')
            continue;
        const value = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)(Buffer.from(encoded, 'base64'));
        if (value.length < MIN_DATA_LENGTH || (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isPublicSetting */ .oH)(key, value.trim()) || isName(value.trim()))
            continue;
        const reach = (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isOrdinaryEntry */ .n$)(key, value.trim()) ? _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.messages : _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere;
        secrets.add(value, { reach, parts: 'credentials' });
        // The entry as it is written may be wrapped, or plain text that was never encoded.
        secrets.add(encoded, { reach, parts: 'credentials' });
    }
}
function learnOldValues(value, fields, secrets) {
    if (fields === undefined)
        return;
    for (const [step, inner] of (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .childrenOf */ .LU)(value))
        learnOldValues(inner, fields.child(step, inner), secrets);
    if (typeof value === 'string' && fields.isSecret && fields.spansOf(value) === undefined) {
        if (!(0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isTrivial */ .Cn)(value.trim()))
            secrets.add(value, { reach: _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.messages, parts: 'credentials' });
    }
}
function holdsSecret({ object, text, secretFields }, secrets) {
    if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecret */ .$f)(object) || secretFields !== undefined)
        return true;
    for (const each of (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textsIn */ .Ej)(object))
        if (secrets.holds(each, _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere))
            return true;
    return textHoldsSecret(text, secrets);
}
/** Searches the text as it was rendered, since parsing loses comments and repeated keys. */
function textHoldsSecret(text, secrets) {
    // Keys are cut out first. Otherwise a line of some Secret's config file, such as "namespace: shop", would be found in
    // every object.
    if (secrets.holds(text.replace(KEY, ''), _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere))
        return true;
    return (text.match(COMMENT) ?? []).some((comment) => secrets.holds(comment));
}


/***/ })

};
