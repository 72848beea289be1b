export const id = 856;
export const ids = [856];
export const modules = {

/***/ 3856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ validate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/core/data.ts
var data = __webpack_require__(455);
// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/secrets/spans.ts
var secrets_spans = __webpack_require__(7296);
// EXTERNAL MODULE: ./src/sources/sops/detect.ts
var detect = __webpack_require__(9405);
// EXTERNAL MODULE: ./src/manifests/differences.ts
var differences = __webpack_require__(2754);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(202);
// EXTERNAL MODULE: ./src/core/secrets.ts + 4 modules
var core_secrets = __webpack_require__(7356);
// EXTERNAL MODULE: ./src/core/yaml.ts + 6 modules
var yaml = __webpack_require__(5359);
// EXTERNAL MODULE: ./src/manifests/check.ts
var check = __webpack_require__(38);
// EXTERNAL MODULE: ./src/manifests/printed-secrets.ts + 2 modules
var printed_secrets = __webpack_require__(6541);
// EXTERNAL MODULE: ./src/manifests/rendered-yaml.ts
var rendered_yaml = __webpack_require__(8965);
// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(5461);
// EXTERNAL MODULE: ./src/manifests/split.ts
var split = __webpack_require__(9506);
;// CONCATENATED MODULE: ./src/manifests/parse.ts












/** Of one file. More come from a loop, and only repeat these. */
const MAX_FAULTS = 100;
/** The objects of a rendered file, and the faults of the documents that are none. */
function parseFile(file, args, settings = {}) {
    const { secrets = new core_secrets/* Secrets */.Sb(), earlier = 0 } = settings;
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
            if (warnings.length < MAX_FAULTS)
                warnings.push(placed(/line \d/.test(hint ?? '') ? rest : { ...rest, hint }));
        };
        try {
            work(warn);
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error).map(placed));
        }
    };
    let secretFields = new Map();
    attempt(1, () => (secretFields = (0,printed_secrets/* checkPrintedSecrets */.S)(file, secrets)));
    // Any other message about such a document could quote the parts of a secret that YAML has torn apart.
    const isSkipped = problems.length > 0 ? (0,printed_secrets/* holdingPrints */.u)(file) : () => false;
    attempt(1, () => {
        for (const piece of (0,split/* splitDocuments */.Z)(file.text, file.at.file)) {
            if (isSkipped(piece))
                continue;
            if (problems.length >= MAX_FAULTS)
                return;
            const before = manifests.length;
            attempt(piece.line, (warn) => {
                const document = (0,rendered_yaml/* explainingYaml */.p)(piece, file, secrets, () => readPiece(piece, file, warn));
                for (const each of manifestsOf(document, { piece, file, args }, secretFields.get(piece.line)))
                    manifests.push(each);
            });
            documents += Math.max(1, manifests.length - before);
            if (earlier + documents <= limits/* LIMITS */.b.documents)
                continue;
            const at = { file: file.at.file, line: piece.line };
            throw new core_problems/* UserError */.yo(`The output exceeds the limit of ${limits/* LIMITS */.b.documents} documents`, { at });
        }
    });
    // A bad separator stops both passes.
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    return { manifests, problems: [...distinct.values()], warnings, documents };
}
function manifestsOf({ value, lineOf }, { piece, file, args }, secretFields) {
    if (value === null)
        return [];
    return openLists(value, []).map(({ data, path }) => {
        const parsed = (0,check/* checkObject */.g)((0,json/* toJson */.aB)(data), (field) => ({ file: file.at.file, line: lineOf([...path, ...field]) }));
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
            secretFields: secretFields && fieldsBelow(path, secretFields),
        };
    });
}
/** Parsing again is cheaper than keeping every document's tree for the few that the server refuses. */
function locatorFor(object, path, piece, file) {
    return (field) => {
        const line = readPiece(piece, file).lineOf([...path, ...pathTo(field, object)]);
        return inTemplate(file, piece.line + line - 1);
    };
}
function readPiece({ text }, file, warn) {
    return (0,yaml/* readYaml */.gM)(text, { file: file.at.file, warn, onlyDocument: true });
}
/** The secret fields of the item of a list that stands at `path`. */
function fieldsBelow(path, fields) {
    if (path.length === 0)
        return fields;
    const inside = fields.filter((field) => (0,data/* startsWith */.w1)(field.path, path));
    return inside.length === 0 ? undefined : inside.map((field) => ({ ...field, path: field.path.slice(path.length) }));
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
    // `[0]`, or `ports`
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

;// CONCATENATED MODULE: ./src/manifests/dependence.ts









/** The manifests, with the fields marked that depend on the values which were varied. */
function markDependence(manifests, { sops, otherVars }, secrets) {
    const withOtherVars = otherVars && twinsIn(otherVars, manifests);
    const withStandIns = sops?.renderings.map((files) => twinsIn(files, manifests)) ?? [];
    if (sops !== undefined) {
        const sealedObjects = [...(withStandIns[0]?.values() ?? [])].filter((object) => object !== undefined);
        (0,secret_data/* learnSecretData */.pM)(sealedObjects, sops.secrets);
    }
    return manifests.map((manifest) => {
        const { object, file } = manifest;
        const usesSops = sops?.sets.get(file.set);
        const varied = [...(usesSops ? withStandIns : []), ...(withOtherVars ? [withOtherVars] : [])];
        const fields = varied.flatMap((twins) => secretFieldsOf(manifest, twins.get(manifest), secrets));
        let marks = sops ? { sealed: { object, secrets: sops.secrets } } : {};
        if (sops && usesSops) {
            const [first, second] = withStandIns.map((twins) => twins.get(manifest));
            const dependent = first && second && isSameObject(first, second) ? dependence_differences(manifest, first, second) : [[]];
            const sealed = first ? seal(manifest, [first, second], dependent, secrets) : undefined;
            const undecrypted = usesSops.isDecrypted || dependent.length === 0 ? undefined : dependent;
            const { ciphertext } = usesSops;
            marks = {
                sealed: { object: sealed ?? object, secrets: sealed ? sops.secrets : secrets, ciphertext },
                undecrypted,
            };
            // A plan puts the live values there, of which we know no part.
            for (const path of undecrypted ?? [])
                if (path.length > 0 && !isScalar((0,json/* dig */.rO)(object, ...path)))
                    fields.push({ path });
        }
        const secretFields = fields.length > 0 ? [...(manifest.secretFields ?? []), ...fields] : manifest.secretFields;
        return { ...manifest, ...marks, secretFields };
    });
}
function twinsIn(files, manifests) {
    const bySet = (0,group/* groupBy */.$)(files, ({ set }) => set);
    const twins = new Map();
    for (const [file, own] of (0,group/* groupBy */.$)(manifests, (manifest) => manifest.file)) {
        const twin = bySet.get(file.set)?.find(({ name, at }) => name === file.name && at.file === file.at.file);
        const parsed = twin && own[0] && (twin.text === file.text ? own : parseFile({ ...twin, prints: [] }, own[0].args).manifests);
        const byId = (0,group/* groupBy */.$)(parsed ?? [], ({ id }) => (0,identity/* keyOf */.TN)(id));
        const ids = new Set(own.map(({ id }) => (0,identity/* keyOf */.TN)(id)));
        // An object whose name is made of a secret has another one there.
        const renamed = (parsed ?? []).filter(({ id }) => !ids.has((0,identity/* keyOf */.TN)(id)));
        for (const manifest of own)
            twins.set(manifest, (byId.get((0,identity/* keyOf */.TN)(manifest.id))?.shift() ?? renamed.shift())?.object);
    }
    return twins;
}
function isSameObject(one, other) {
    return (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(one)) === (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(other)) && one.apiVersion === other.apiVersion;
}
/** What a chart generates differs between any two renderings. */
function dependence_differences({ generated = [] }, one, other) {
    if (one === other)
        return [];
    return (0,differences/* differingPaths */.Z)(one, other).filter((path) => !generated.some((each) => (0,data/* startsWith */.w1)(path, each)));
}
/** The object for the digest. It is the same with and without the key, unless the plaintext led a template elsewhere. */
function seal(manifest, [first, second], dependent, secrets) {
    if (dependent[0]?.length === 0)
        return first;
    const unforeseen = dependence_differences(manifest, manifest.object, first)
        .filter((path) => !dependent.some((each) => (0,data/* startsWith */.w1)(path, each)))
        .map((path) => [path, secrets.mask((0,json/* canonical */.$N)((0,json/* dig */.rO)(manifest.object, ...path)))]);
    // The two together cover both branches of a condition on an encrypted boolean.
    const foreseen = dependent.map((path) => [path, [(0,json/* dig */.rO)(first, ...path) ?? null, (0,json/* dig */.rO)(second, ...path) ?? null]]);
    return [...foreseen, ...unforeseen].reduce((object, [path, value]) => (0,differences/* replaceAt */._)(object, path, value), first);
}
function secretFieldsOf(manifest, twin, secrets) {
    const { object, file } = manifest;
    const fields = dependence_differences(manifest, object, twin).flatMap((path) => {
        if (path[0] === 'data' && (0,secret_data/* isSecret */.$f)(object))
            return [{ path }];
        const [value, other] = [(0,json/* dig */.rO)(object, ...path), (0,json/* dig */.rO)(twin, ...path)];
        if (!isScalar(value) || !isScalar(other))
            return fieldsWithSecretText(value, path, secrets);
        return [{ path, spans: typeof value === 'string' ? changedSpans(value, String(other), secrets) : undefined }];
    });
    return file.wasEncrypted ? fields.filter(({ path }) => !(0,detect/* namesAnObject */.zK)(path)) : fields;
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
/** Where there is nothing to compare with, any match counts. */
function fieldsWithSecretText(value, path, secrets) {
    if (value === undefined || value === null)
        return [];
    if (typeof value === 'object') {
        const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
        return entries.flatMap(([step, inner]) => fieldsWithSecretText(inner, [...path, step], secrets));
    }
    const spans = secrets.find(String(value), secrets_spans/* Reach */.Ex.fields);
    return spans.length === 0 ? [] : [{ path, spans }];
}
function isScalar(value) {
    return value !== undefined && (typeof value !== 'object' || value === null);
}

// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(2590);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./src/manifests/memory.ts




// These were measured with `validate`: the rendered text, its copy in the objects, and room for the collector to work.
const BYTES_PER_CHARACTER = 3.2;
const BYTES_PER_VALUE = 200;
/** No value is shorter than `1,`. */
const MAX_BYTES_PER_CHARACTER = BYTES_PER_VALUE / 2 + 2 * BYTES_PER_CHARACTER;
/** V8 stores a text with one such character in two bytes for each. */
const WIDE_CHARACTER = /[^\0-\xff]/;
/** `: |`, `- >-` at the end of a line */
const BLOCK_HEADER = /[:-] [|>][-+\d]*$/;
/**
 * Throws if the objects of `files` would not fit the heap `copies` times. V8 would abort, after a minute of collecting
 * garbage and without a word of the cause.
 */
function checkMemory(files, copies) {
    const limit = (0,external_node_v8_.getHeapStatistics)().heap_size_limit;
    let room = limit / copies;
    if (files.reduce((length, { text }) => length + text.length, 0) * MAX_BYTES_PER_CHARACTER < room)
        return;
    let documents = 0;
    for (const { text, at, set } of files) {
        room -= text.length * BYTES_PER_CHARACTER * (WIDE_CHARACTER.test(text) ? 2 : 1);
        for (const document of documentsOf(text)) {
            // Parsing stops here too, and names that limit.
            if (++documents > limits/* LIMITS */.b.documents)
                return;
            room -= countValues(document, room / BYTES_PER_VALUE) * BYTES_PER_VALUE;
            if (room >= 0)
                continue;
            throw new core_problems/* UserError */.yo(`The rendered objects would exceed Node's memory limit of ${Math.round(limit / limits/* MIB */.D)} MiB`, {
                at,
                set: set.name,
                hint: 'Select fewer sets for one run, or raise the limit, as with NODE_OPTIONS=--max-old-space-size=8192.',
            });
        }
    }
}
function* documentsOf(text) {
    try {
        for (const piece of (0,split/* splitDocuments */.Z)(text, ''))
            yield piece.text;
    }
    catch (error) {
        // Parsing reports it.
        if (!(error instanceof core_problems/* UserError */.yo))
            throw error;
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

// EXTERNAL MODULE: ./src/manifests/selector.ts
var manifests_selector = __webpack_require__(7381);
;// CONCATENATED MODULE: ./src/manifests/still-encrypted.ts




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
    const data = (0,secret_data/* isSecret */.$f)(object) ? Object.values((0,json/* objectAt */.lJ)(object, 'data')) : [];
    const decoded = data.map((encoded) => Buffer.from(String(encoded), 'base64').toString());
    if (![text, ...decoded].some((each) => each.includes(detect/* CIPHER_START */.dc)))
        return false;
    if ((0,detect/* isDecryptedInCluster */.Q2)(object.apiVersion, object.kind))
        return false;
    if ((0,json/* textAt */.$6)(object, 'sops', 'mac') !== undefined)
        return true;
    return [...(0,json/* textsIn */.Ej)(object), ...decoded].some((each) => each.includes(detect/* CIPHER_START */.dc) && !HAS_METADATA.test(each));
}

// EXTERNAL MODULE: ./src/sources/folder.ts
var folder = __webpack_require__(5992);
// EXTERNAL MODULE: ./src/templates/missing-values.ts
var missing_values = __webpack_require__(5210);
;// CONCATENATED MODULE: ./src/commands/validate.ts












/** An object is then held as it is rendered, as it was before, and in the report. */
const COPIES_IN_A_DIFF = 2.5;
/** From rendered text to Kubernetes objects. Throws the faults of rendering together with its own. */
function validate(rendered, options, { warn, secrets }) {
    checkMemory(rendered.files, options.command === 'validate' || options.command === 'template' ? 1 : COPIES_IN_A_DIFF);
    const parsed = [];
    let documents = 0;
    for (const file of rendered.files) {
        const args = rendered.args.get(file.set);
        if (args === undefined || documents > limits/* LIMITS */.b.documents)
            continue;
        parsed.push(parseFile(file, args, { secrets, earlier: documents }));
        documents += parsed.at(-1)?.documents ?? 0;
    }
    const read = parsed.flatMap(({ manifests }) => withTraits(manifests, rendered));
    const all = rendered.variations ? markDependence(read, rendered.variations, secrets) : read;
    (0,secret_data/* learnRenderedSecrets */.$L)(all, secrets);
    for (const warning of parsed.flatMap(({ warnings }) => warnings))
        warn(warning);
    (0,core_problems/* throwIfAny */.MI)([...rendered.problems, ...parsed.flatMap(({ problems }) => problems).map(withFileNameHint)]);
    const matches = (0,manifests_selector/* parseSelector */.P)(options.selector ?? '');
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
function refuseEncrypted(problems, { command, base, commitCopy }, warn) {
    if (problems[0] === undefined || commitCopy !== undefined || command === 'template' || command === 'delete')
        return;
    if (command !== 'validate' && base === undefined)
        throw new core_problems/* UserError */.yo(problems);
    warn({ ...problems[0], severity: 'notice' });
}
function withTraits(ofOneFile, { traits }) {
    const known = ofOneFile[0] && traits.get(ofOneFile[0].file);
    return known ? ofOneFile.map((manifest, index) => ({ ...manifest, ...known[index] })) : ofOneFile;
}
/** For a Chart.yaml, a kustomization.yaml or a values.yaml that is taken for a manifest. */
function withFileNameHint(problem) {
    const name = external_node_path_.posix.basename(problem.at?.file ?? '');
    const hint = (0,folder/* packageHint */._p)(name) ?? (problem.message.includes('not a Kubernetes object') ? (0,missing_values/* valuesFileHint */.W)(name) : undefined);
    return hint === undefined ? problem : { ...problem, hint };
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

/***/ 38:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ checkObject),
/* harmony export */   j: () => (/* binding */ QUOTE_IT)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2085);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6153);
/* harmony import */ var _secret_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5461);




const QUOTE_IT = 'Put it in quotes, or pass it through "quote".';
/** Throws for what kubectl would refuse before it asks the server. No message quotes a value: it may be a secret. */
function checkObject(value, locate) {
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value)) {
        const hint = `Each document needs "apiVersion", "kind" and "metadata.name". Keep other files out of the set's folder.`;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The document is ${nameType(value)}, not a Kubernetes object`, { at: locate([]), hint });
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
        ((0,_secret_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecret */ .$f)(value) ? (textMap(value, ['data']) ?? textMap(value, ['stringData'])) : undefined);
    if (flaw !== undefined)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(flaw.message, { at: locate(flaw.path), hint: flaw.hint });
    return value;
}
function requiredText(object, path) {
    if (((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(object, ...path) ?? '') !== '')
        return optionalText(object, path);
    const key = path.at(-1) ?? '';
    const near = Object.keys((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(object, ...path.slice(0, -1))).find((other) => (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(other, [key]));
    const hint = near === undefined ? undefined : `Did you mean "${key}" in place of "${near}"?`;
    return { path, message: `The document is not a Kubernetes object: it has no "${path.join('.')}"`, hint };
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


/***/ }),

/***/ 2754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ differingPaths),
/* harmony export */   _: () => (/* binding */ replaceAt)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6153);

/** The highest paths at which two values differ. Lists of two lengths differ as a whole. */
function differingPaths(one, other, path = []) {
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(one) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(other)) {
        const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
        return [...keys].flatMap((key) => differingPaths((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(one, key), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(other, key), [...path, key]));
    }
    if (Array.isArray(one) && Array.isArray(other) && one.length === other.length) {
        return one.flatMap((item, index) => differingPaths(item, other[index], [...path, index]));
    }
    return one === other ? [] : [path];
}
/** A copy of `object` with `value` at `path`, or without that key. A path that leads nowhere changes nothing. */
function replaceAt(object, path, value) {
    const replace = (holder, [step, ...rest]) => {
        if (step === undefined)
            return value;
        if (Array.isArray(holder))
            return holder.map((item, index) => (index === step ? (replace(item, rest) ?? null) : item));
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(holder))
            return holder;
        const entries = Object.entries({ ...holder, [step]: replace((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(holder, step), rest) });
        return Object.fromEntries(entries.filter(([, field]) => field !== undefined));
    };
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(replace(object, path));
}


/***/ }),

/***/ 2590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ dropDuplicates),
/* harmony export */   M: () => (/* binding */ destinationOf)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(202);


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

/***/ 7381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSelector)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);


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
    const prefixed = slash <= 253 &&
        key
            .slice(0, slash)
            .split('.')
            .every((label) => DNS_LABEL.test(label));
    return (slash < 0 || prefixed) && NAME.test(key.slice(slash + 1));
}


/***/ })

};
