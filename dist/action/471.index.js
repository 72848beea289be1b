export const id = 471;
export const ids = [471];
export const modules = {

/***/ 82471:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  maskObjects: () => (/* binding */ maskObjects)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/secrets.ts + 4 modules
var core_secrets = __webpack_require__(37356);
// EXTERNAL MODULE: ./src/core/secrets/spans.ts
var secrets_spans = __webpack_require__(67296);
// EXTERNAL MODULE: ./src/manifests/lists.ts
var lists = __webpack_require__(46615);
// EXTERNAL MODULE: ./src/manifests/live.ts
var live = __webpack_require__(58222);
// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(95461);
;// CONCATENATED MODULE: ./src/manifests/old-secrets.ts




// A live object may hold secrets that this run does not know. These functions find them by their place.
/** `{"apiVersion":"v1",`, or the lines of the same in YAML. */
const SERIALIZED_OBJECT = /"(?:apiVersion|spec|data|stringData)" ?:|^(?:spec|data|stringData):/m;
/** Base64 of gzip or zip, in which Rancher and Banzai Cloud's operators keep their copies. */
const COMPRESSED = /^(?:H4sI|UEsD)[A-Za-z\d+/]{40}/;
/** Base64 of anything long enough to be a copy, and too long for a checksum. */
const ENCODED = /^[A-Za-z\d+/]{130}/;
/** Other tools keep a copy of an object in one of its annotations, such as `kapp.k14s.io/original`. */
function hideCopies(shown, { object, other, mark }) {
    const isCopy = (text) => {
        if ((0,secret_data/* isSecret */.$f)(object))
            return SERIALIZED_OBJECT.test(text) || COMPRESSED.test(text) || ENCODED.test(text);
        // An annotation that this change sets is the author's, and must be seen.
        if (mark !== core_secrets/* MASK_BEFORE */.p8 && !Object.values(annotationsOf(other)).includes(text))
            return false;
        return COMPRESSED.test(text) || (SERIALIZED_OBJECT.test(text) && text.includes(`"${(0,json/* textAt */.$6)(object, 'kind')}"`));
    };
    const copies = Object.entries(annotationsOf(object)).filter(([key, text]) => typeof text === 'string' && Object.hasOwn(annotationsOf(shown), key) && isCopy(text));
    if (copies.length === 0)
        return shown;
    const hidden = copies.map(([key, text]) => [key, ((0,json/* own */.ZV)(annotationsOf(other), key) ?? text) === text ? core_secrets/* MASK */.v5 : mark]);
    const annotations = { ...annotationsOf(shown), ...Object.fromEntries(hidden) };
    return { ...shown, metadata: { ...(0,json/* objectAt */.lJ)(shown, 'metadata'), annotations } };
}
function annotationsOf(object) {
    return (0,json/* objectAt */.lJ)(object, 'metadata', 'annotations');
}
/** `before`, without the values of the environment variables that `after` may take from a Secret instead. */
function hideMovedVariables(before, after) {
    return (0,json/* mapValues */.LG)(before, (value, key) => key === 'env' && Array.isArray(value) ? hideInEnv(value, before, after) : hideBelow(value, (0,json/* own */.ZV)(after, key)));
}
function hideBelow(before, after) {
    if ((0,json/* isObject */.Gv)(before) && (0,json/* isObject */.Gv)(after))
        return hideMovedVariables(before, after);
    if (!Array.isArray(before) || !Array.isArray(after) || !before.some(json/* isObject */.Gv))
        return before;
    const counterparts = (0,lists/* counterpartsOf */.KF)(before, after);
    return before.map((item, index) => hideBelow(item, counterparts[index]));
}
function hideInEnv(env, oldContainer, container) {
    const byName = (holder) => new Map((0,json/* listAt */.gT)(holder, 'env').map((variable) => [(0,json/* own */.ZV)(variable, 'name'), variable]));
    const [old, current] = [byName(oldContainer), byName(container)];
    const isFromSecret = (variable) => (0,json/* isObject */.Gv)((0,json/* own */.ZV)((0,json/* own */.ZV)(variable, 'valueFrom'), 'secretKeyRef'));
    // A variable that is gone may have been renamed, or come with all the keys of a Secret.
    const mayHaveMoved = (0,json/* listAt */.gT)(container, 'envFrom').some((source) => (0,json/* isObject */.Gv)((0,json/* own */.ZV)(source, 'secretRef'))) ||
        [...current].some(([name, variable]) => isFromSecret(variable) && !old.has(name));
    return env.map((variable) => {
        const successor = current.get((0,json/* own */.ZV)(variable, 'name'));
        const hasMoved = successor === undefined ? mayHaveMoved : isFromSecret(successor);
        return hasMoved && (0,json/* isObject */.Gv)(variable) && variable.value ? { ...variable, value: core_secrets/* MASK_BEFORE */.p8 } : variable;
    });
}

;// CONCATENATED MODULE: ./src/manifests/redact.ts







/** Both versions of an object with their secrets hidden, so that a diff still shows which fields change. */
function redactVersions(versions, secrets) {
    const { after } = versions;
    const before = versions.before && after ? hideMovedVariables(versions.before, after) : versions.before;
    const redact = (object, other, mark) => {
        if (object === undefined)
            return undefined;
        const fields = (after && secrets.fields.of(after)) ?? secrets.fields.of(object);
        const shown = (0,json/* objectAt */.lJ)(new Redactor(secrets, mark).value((0,live/* withoutLastApplied */.Uj)(object), other, fields));
        const maskKey = (key) => secrets.maskCredentials(key);
        return hideCopies((0,secret_data/* hideSecretData */.Lr)(shown, { object, other, mark, maskKey }), { object, other, mark });
    };
    return { before: redact(before, after, core_secrets/* MASK_BEFORE */.p8), after: redact(after, before, core_secrets/* MASK_AFTER */.cb) };
}
function redactId({ apiVersion, kind, namespace, name }, secrets) {
    const metadata = secrets.fields.of({ kind, metadata: { name } })?.child('metadata', undefined);
    const redact = (field, text) => {
        const printed = metadata?.child(field, text)?.spansOf(text) ?? [];
        return (0,secrets_spans/* replaceSpans */.Gg)(text, [...printed, ...secrets.find(text, secrets_spans/* Reach */.Ex.everywhere)], core_secrets/* MASK */.v5);
    };
    return {
        apiVersion: secrets.maskCredentials(apiVersion),
        kind: secrets.maskCredentials(kind),
        namespace: namespace && redact('namespace', namespace),
        name: redact('name', name),
    };
}
class Redactor {
    secrets;
    mark;
    constructor(secrets, mark) {
        this.secrets = secrets;
        this.mark = mark;
    }
    /** Hides what is secret in `value`, where `other` stands at the same place in the other version. */
    value(value, other, fields) {
        if (value === null)
            return value;
        if (isWhollySecret(value, fields)) {
            // An old text is compared with the new one line by line, which shows more of a config file than one mask.
            const isComparable = this.mark === core_secrets/* MASK_BEFORE */.p8 && typeof value === 'string' && !isWhollySecret(other, fields);
            if (!isComparable)
                return other === undefined || (0,json/* isEqual */.n4)(value, other) ? core_secrets/* MASK */.v5 : this.mark;
        }
        if (Array.isArray(value) && Array.isArray(other))
            return this.list(value, other, fields);
        if ((0,json/* isObject */.Gv)(value) && (0,json/* isObject */.Gv)(other))
            return this.map(value, other, fields);
        if (typeof value === 'string' && typeof other === 'string')
            return this.text(value, other, fields);
        return value !== other && this.replacedBySecret(other, fields) ? this.mark : this.alone(value, fields);
    }
    alone(value, fields) {
        if (value === null)
            return value;
        if (isWhollySecret(value, fields))
            return core_secrets/* MASK */.v5;
        if (Array.isArray(value))
            return value.map((item, index) => this.alone(item, fields?.child(index, item)));
        if ((0,json/* isObject */.Gv)(value))
            return this.map(value, {}, fields);
        if (typeof value === 'string')
            return (0,secrets_spans/* replaceSpans */.Gg)(value, this.spansIn(value, fields), core_secrets/* MASK */.v5);
        return this.holds(value, fields) ? core_secrets/* MASK */.v5 : value;
    }
    spansIn(text, fields) {
        return [...(fields?.spansOf(text) ?? []), ...this.secrets.find(text, secrets_spans/* Reach */.Ex.everywhere)];
    }
    holds(value, fields) {
        if (fields?.isSecret)
            return true;
        if (Array.isArray(value))
            return value.some((item, index) => this.holds(item, fields?.child(index, item)));
        if ((0,json/* isObject */.Gv)(value))
            return Object.entries(value).some((entry) => this.entryHolds(entry, fields));
        return value !== null && typeof value !== 'boolean' && this.secrets.holds(String(value), secrets_spans/* Reach */.Ex.everywhere);
    }
    entryHolds([key, value], fields) {
        return this.holds(key, undefined) || this.holds(value, fields?.child(key, value));
    }
    /** Where the new value is secret the old one was too, but we no longer know it: it has been rotated. */
    replacedBySecret(replacement, fields) {
        return this.mark === core_secrets/* MASK_BEFORE */.p8 && replacement !== undefined && this.holds(replacement, fields);
    }
    map(map, other, fields) {
        const newcomers = this.mark === core_secrets/* MASK_BEFORE */.p8 ? Object.entries(other).filter(([key]) => !Object.hasOwn(map, key)) : [];
        // A field that gave way to a secret one may be the same field, renamed.
        const renamed = newcomers.some((entry) => this.entryHolds(entry, fields));
        const secretKey = newcomers.some(([key]) => this.holds(key, undefined));
        const shown = new Map();
        Object.entries(map).forEach(([key, value], index) => {
            const counterpart = (0,json/* own */.ZV)(other, key);
            const gone = counterpart === undefined;
            const name = gone && secretKey ? this.mark : this.secrets.maskCredentials(key);
            shown.set(shown.has(name) ? `${name} ${index}` : name, gone && renamed ? this.mark : this.value(value, counterpart, fields?.child(key, value)));
        });
        return Object.fromEntries(shown);
    }
    list(list, others, fields) {
        const here = new Set(list.map(json/* canonical */.$N));
        const there = new Map(others.map((other, index) => [(0,json/* canonical */.$N)(other), index]));
        const named = (0,lists/* areNamed */.Ye)(list, others);
        const counterparts = (0,lists/* counterpartsOf */.KF)(list, others);
        const matched = new Set(counterparts);
        const isNewcomer = (other) => (named ? !matched.has(other) : !here.has((0,json/* canonical */.$N)(other)));
        const displaced = others.some((other, index) => isNewcomer(other) && this.replacedBySecret(other, fields?.child(index, other)));
        return list.map((item, index) => {
            const [sameAt, counterpart] = [there.get((0,json/* canonical */.$N)(item)), counterparts[index]];
            // The secret fields of an item without a name are known by its index in the new list.
            const isOld = this.mark === core_secrets/* MASK_BEFORE */.p8;
            const inner = fields?.child(isOld ? (sameAt ?? others.indexOf(counterpart ?? null)) : index, item);
            if (sameAt !== undefined)
                return this.alone(item, inner);
            // Without a name to match it by, any item that is gone may be the one that a new secret replaces.
            if (displaced && (!named || counterpart === undefined))
                return this.blot(item);
            return this.value(item, counterpart, inner ?? fields?.child(index, item));
        });
    }
    blot(value) {
        if (Array.isArray(value))
            return value.map((item) => this.blot(item));
        return (0,json/* isObject */.Gv)(value) ? (0,json/* mapValues */.LG)(this.map(value, {}, undefined), (field) => this.blot(field)) : this.mark;
    }
    text(text, other, fields) {
        const spans = this.spansIn(text, fields);
        if (text === other)
            return (0,secrets_spans/* replaceSpans */.Gg)(text, spans, core_secrets/* MASK */.v5);
        const otherLines = other.split('\n');
        const otherSpans = this.spansIn(other, fields);
        if (this.replacedBySecret(other, fields)) {
            const shown = (0,secrets_spans/* maskLines */.sD)(other, otherSpans, core_secrets/* MASK */.v5);
            const kept = new Map(otherLines.map((line, index) => [line, shown[index]]));
            const hide = (line) => kept.get(line) ?? /^ */.exec(line)?.[0] + this.mark;
            return this.secrets.maskCredentials(text.split('\n').map(hide).join('\n'));
        }
        if (spans.length === 0)
            return text;
        // Masks alone would make a changed secret look unchanged.
        const there = new Set(otherLines);
        const shown = (0,secrets_spans/* maskLines */.sD)(text, spans, core_secrets/* MASK */.v5);
        const hasChanged = text.split('\n').some((line, index) => !there.has(line) && shown[index] !== line) ||
            (0,secrets_spans/* replaceSpans */.Gg)(text, spans, core_secrets/* MASK */.v5) === (0,secrets_spans/* replaceSpans */.Gg)(other, otherSpans, core_secrets/* MASK */.v5);
        return hasChanged ? (0,secrets_spans/* replaceSpans */.Gg)(text, spans, this.mark) : shown.join('\n');
    }
}
/** Whether a value stands in a secret field, and we cannot tell which part of it is the secret. */
function isWhollySecret(value, fields) {
    return fields !== undefined && fields.isSecret && fields.spansOf(value) === undefined;
}

// EXTERNAL MODULE: ./src/commands/mask-problems.ts
var mask_problems = __webpack_require__(52161);
;// CONCATENATED MODULE: ./src/commands/mask-objects.ts


/** Masks the parts of a report that tell of objects. */
function maskObjects(report, secrets) {
    const mask = (text) => secrets.mask(text);
    const maskName = (text) => secrets.maskCredentials(text);
    const maskId = (id) => redactId(id, secrets);
    const maskChange = (change) => ({
        ...change,
        ...redactVersions(change, secrets),
        id: maskId(change.id),
        at: change.at && (0,mask_problems/* maskLocation */.Gz)(change.at, secrets),
        unchecked: change.unchecked && mask(change.unchecked),
        reason: change.reason && mask(change.reason),
        notes: change.notes?.map(mask),
        notCompared: change.notCompared?.map(maskName),
        managedFields: undefined,
        live: undefined,
        replaces: change.replaces && maskName(change.replaces),
        driftedFields: change.driftedFields?.map(({ path, manager, time }) => ({
            path: path.map(({ label, isItem }) => ({ label: maskName(label), isItem })),
            manager: manager && mask(manager),
            time,
        })),
        error: change.error && (0,mask_problems/* maskProblem */.o3)(change.error, secrets),
    });
    const maskFailure = (failure) => ({
        ...failure,
        id: maskId(failure.id),
        at: failure.at && (0,mask_problems/* maskLocation */.Gz)(failure.at, secrets),
        status: mask(failure.status),
        causes: failure.causes.map(mask),
        events: failure.events.map(mask),
        logs: failure.logs.map(({ pod, container, text }) => ({
            pod: mask(pod),
            container: mask(container),
            text: mask(text),
        })),
    });
    return {
        ...report,
        changes: report.changes.map(maskChange),
        failures: report.failures.map(maskFailure),
        rollback: report.rollback && {
            failures: report.rollback.failures.map(maskFailure),
            errors: report.rollback.errors.map((problem) => (0,mask_problems/* maskProblem */.o3)(problem, secrets)),
        },
    };
}


/***/ }),

/***/ 58222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ lastApplied),
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   Pr: () => (/* binding */ withoutBookkeeping),
/* harmony export */   Uj: () => (/* binding */ withoutLastApplied),
/* harmony export */   d2: () => (/* binding */ inNamespace),
/* harmony export */   fq: () => (/* binding */ appliedFields),
/* harmony export */   iC: () => (/* binding */ managersOf),
/* harmony export */   jS: () => (/* binding */ LAST_APPLIED),
/* harmony export */   jy: () => (/* binding */ wroteLastApplied),
/* harmony export */   kz: () => (/* binding */ uidOf),
/* harmony export */   lW: () => (/* binding */ annotationOf),
/* harmony export */   rI: () => (/* binding */ conditionOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _managed_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69377);
/* harmony import */ var _secret_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95461);



const LAST_APPLIED = 'kubectl.kubernetes.io/last-applied-configuration';
const BOOKKEEPING_FIELDS = ['uid', 'resourceVersion', 'generation', 'creationTimestamp', 'managedFields', 'selfLink'];
const BOOKKEEPING_ANNOTATIONS = ['deployment.kubernetes.io/revision', 'deprecated.daemonset.template.generation'];
function uidOf(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
function annotationOf(object, name) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'annotations', name);
}
function conditionOf(object, type) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(object, 'status', 'conditions').find((condition) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(condition, 'type') === type);
}
function isTrue(object, conditionType) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(conditionOf(object, conditionType), 'status') === 'True';
}
/** What a reviewer should see of an object: no status, no bookkeeping, and no copy of the manifest. */
function withoutBookkeeping(object) {
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata'), ...BOOKKEEPING_FIELDS);
    return withoutAnnotations({ ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(object, 'status'), metadata }, LAST_APPLIED, ...BOOKKEEPING_ANNOTATIONS);
}
/** A template that was exported from a cluster has that annotation too, and in it a Secret's data. */
function withoutLastApplied(object) {
    return annotationOf(object, LAST_APPLIED) === undefined ? object : withoutAnnotations(object, LAST_APPLIED);
}
function withoutAnnotations(object, ...names) {
    const annotations = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata', 'annotations'), ...names);
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata'), 'annotations');
    return { ...object, metadata: Object.keys(annotations).length > 0 ? { ...metadata, annotations } : metadata };
}
/** The manifest as kubectl sends it: in its namespace, or in none when its kind has none. */
function inNamespace(object, { namespace }) {
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata'), 'namespace');
    return { ...object, metadata: namespace === undefined ? metadata : { ...metadata, namespace } };
}
/** Planning asks several times for each object, and one parse is enough. */
const lastAppliedByObject = new WeakMap();
/** The manifest of the last client-side apply. */
function lastApplied(live) {
    if (live === undefined)
        return undefined;
    if (!lastAppliedByObject.has(live))
        lastAppliedByObject.set(live, parseLastApplied(live));
    return lastAppliedByObject.get(live);
}
function parseLastApplied(live) {
    try {
        const parsed = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(annotationOf(live, LAST_APPLIED) ?? 'null');
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(parsed) ? parsed : undefined;
    }
    catch {
        // Anyone may edit an annotation. kubectl will say what it makes of it.
        return undefined;
    }
}
/** Whether this entry of `managedFields` is that of the last client-side apply. */
function wroteLastApplied(entry) {
    return (0,_managed_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .ownsField */ .E3)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(entry), ['metadata', 'annotations', LAST_APPLIED]);
}
function managersOf(live) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(live, 'metadata', 'managedFields')
        .filter(_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)
        .filter((manager) => !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(manager, 'subresource'));
}
/** The fields that the last apply set. After a server-side apply, their values are the live ones. */
function appliedFields(live) {
    const recorded = lastApplied(live);
    if (recorded !== undefined)
        return (0,_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .foldStringData */ .DM)(recorded);
    const ours = managersOf(live).find((each) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(each, 'manager') === 'kubectl' && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(each, 'operation') === 'Apply');
    return ours && (0,_managed_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .extractFields */ .RP)(live, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(ours, 'fieldsV1'));
}


/***/ }),

/***/ 69377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ ownsField),
/* harmony export */   Hr: () => (/* binding */ withoutField),
/* harmony export */   RP: () => (/* binding */ extractFields),
/* harmony export */   iA: () => (/* binding */ unionOfFields)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);
// A manager's `fieldsV1` is a tree whose keys are `f:KEY` for a map's key, `k:{"name":"api"}` for a list's item,
// `v:VALUE` for a member of a set, and `.` for the map or item itself.

function unionOfFields(trees) {
    const keys = [...new Set(trees.flatMap(Object.keys))];
    const branchesAt = (key) => trees.map((tree) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(tree, key)).filter(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv);
    return Object.fromEntries(keys.map((key) => [key, unionOfFields(branchesAt(key))]));
}
/** The tree without the field that these keys of maps lead to. */
function withoutField(tree, [key, ...rest]) {
    const entries = Object.entries(tree).flatMap(([name, branch]) => {
        if (name !== `f:${key}`)
            return [[name, branch]];
        const remaining = rest.length === 0 ? {} : withoutField((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(branch), rest);
        // An empty branch would stand for the whole map.
        return Object.keys(remaining).some((each) => each !== '.') ? [[name, remaining]] : [];
    });
    return Object.fromEntries(entries);
}
function ownsField(manager, path) {
    return path.reduce((tree, key) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(tree, `f:${key}`), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(manager, 'fieldsV1')) !== undefined;
}
/** The part of `value` that the tree covers. */
function extractFields(value, tree) {
    const branches = (prefix) => Object.keys(tree)
        .filter((key) => key.startsWith(prefix))
        .map((key) => [key.slice(prefix.length), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(tree, key)]);
    if (Object.keys(tree).length === 0)
        return value;
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value)) {
        const owned = branches('f:').filter(([key]) => Object.hasOwn(value, key));
        return Object.fromEntries(owned.map(([key, branch]) => [key, extractFields((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(value, key) ?? null, branch)]));
    }
    const members = new Set(branches('v:').map(([member]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(member))));
    const items = branches('k:').map(([name, branch]) => ({ name: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(name)), branch }));
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(value).flatMap((item) => {
        if (members.has((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)(item)))
            return [item];
        const owned = items.find(({ name }) => Object.entries(name).every(([key, part]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(item, key) === part));
        return owned === undefined ? [] : [{ ...owned.name, ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(extractFields(item, owned.branch)) }];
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


/***/ })

};
