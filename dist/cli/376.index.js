export const id = 376;
export const ids = [376,229];
export const modules = {

/***/ 4994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ answerTooLarge),
/* harmony export */   D0: () => (/* binding */ hasReason),
/* harmony export */   FY: () => (/* binding */ NOT_SENT),
/* harmony export */   hD: () => (/* binding */ ApiError),
/* harmony export */   wh: () => (/* binding */ errorFromCode),
/* harmony export */   x$: () => (/* binding */ errorFromStatus)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6419);


/** Why an operation failed. It is returned, not thrown, so that no caller can forget it. */
class ApiError {
    reason;
    message;
    code;
    causes;
    retryAfterMs;
    /** The write may have been carried out, by this attempt or by an earlier one whose answer was lost. */
    mayHaveLanded = false;
    constructor(reason, 
    /** Without the objects and patches that the server quotes: they hold Secret data. */
    message, code, causes = []) {
        this.reason = reason;
        this.message = message;
        this.code = code;
        this.causes = causes;
    }
    is(...reasons) {
        return reasons.includes(this.reason);
    }
    /** A copy of this error for a write that may have been carried out. */
    asPossiblyLanded() {
        return Object.assign(new ApiError(this.reason, this.message), this, { mayHaveLanded: true });
    }
    /** Whether a write that got this error can have been stored. The server converts an object after storing it too. */
    get leavesOutcomeOpen() {
        return this.is('no-answer', 'unavailable', 'kubectl', 'answer-too-large') || CONVERSION_FAILURE.test(this.detail);
    }
    /** The message without the words that only name the object. */
    get detail() {
        return this.message.replace(PREAMBLE, '');
    }
    /** Whether the same request may well succeed in a moment. A webhook that is down is a case of its own. */
    get isTransient() {
        return this.is('throttled', 'unavailable', 'no-answer');
    }
    /** Whether a read has failed on the way, and was not refused by the server. */
    get isFailedRead() {
        return this.isTransient || this.isAboutConnection || this.is('kubectl', 'answer-too-large');
    }
    /** Whether the failure is the connection's, and says nothing about the object. */
    get isAboutConnection() {
        return this.is('no-answer', 'unauthorized', 'not-sent');
    }
}
const NOT_SENT = new ApiError('not-sent', 'the run was stopped');
function answerTooLarge(maxBytes) {
    return new ApiError('answer-too-large', `the answer exceeds the limit of ${Math.ceil(maxBytes / _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D)} MiB`);
}
function hasReason(result, ...reasons) {
    return result instanceof ApiError && result.is(...reasons);
}
/** `configmaps "settings" is forbidden: `, `pods is forbidden: `, `Internal error occurred: ` */
const PREAMBLE = /^(?:\S+ (?:"(?:[^"\\]|\\.)*" )?is forbidden: |Internal error occurred: )+/;
/** Newer servers put `StorageError: corrupt object, ...` in front, although the object is sound. */
const CONVERSION_FAILURE = /^(?:StorageError: .*?)?conversion webhook for [^:]* failed/;
// A Status has no field for these reasons, so the start of its message decides. Users' text only comes later in it.
const REASON_BY_OPENING = [
    [/^admission webhook "[^"]*" denied the request/, 'denied'],
    [/^(?:Validating|Mutating)AdmissionPolicy '[^']*' (?:with binding '[^']*' )?denied request/, 'denied'],
    [/^admission webhook "[^"]*" does not support dry run/, 'dry-run-unsupported'],
    [/^failed calling webhook "/, 'webhook-down'],
    [CONVERSION_FAILURE, 'webhook-down'],
    [/^User "(?:[^"\\]|\\.)*" cannot \w+ (?:resource|path)/, 'forbidden'],
    // The server answers 500 for an object that is too large to be stored, and for a patch that it cannot apply.
    [
        /^(?:etcdserver: request is too large|rpc error: code = ResourceExhausted desc = [\w :]*larger than max)/,
        'refused',
    ],
    [/^failed to (?:create typed|create manager|convert|merge config|prune fields|update object|decode)\b/, 'refused'],
    [
        /^(?:map: |The order in patch list|unrecognized type|cannot (?:restore|convert|merge)|unable to find api field)/,
        'refused',
    ],
    [
        /^(?:invalid (?:patch|JSON)|unknown patch type|list element types|json: cannot|illegal base64|quantities must)/,
        'refused',
    ],
    [/^(?:etcdserver: |rpc error: )/, 'unavailable'],
];
const REASON_BY_CODE = {
    401: 'unauthorized',
    408: 'unavailable',
    429: 'throttled',
    501: 'refused',
    505: 'refused',
};
const REASON_BY_STATUS = {
    Unauthorized: 'unauthorized',
    AlreadyExists: 'already-exists',
    Conflict: 'conflict',
    Invalid: 'invalid',
    TooManyRequests: 'throttled',
    ServiceUnavailable: 'unavailable',
    InternalError: 'unavailable',
    Timeout: 'unavailable',
    ServerTimeout: 'unavailable',
};
/** From the server's `Status` object. */
function errorFromStatus(status) {
    const said = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'message') ?? '';
    const causes = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(status, 'details', 'causes').filter((cause) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(cause, 'field'));
    const reason = reasonOf(status, causes);
    const code = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .numberAt */ .tk)(status, 'code');
    if (reason === 'denied')
        return new ApiError(reason, said, code);
    // The message of a Status repeats its causes, in a form from which quoted objects cannot be cut safely.
    const lines = reason === 'invalid' && causes.length > 0 ? causes.map(describeCause) : [withoutObjects(said)];
    const message = [...new Set(lines)].join('\n') || `the server answered with status ${code}`;
    const error = new ApiError(reason, message, code, causes.map(fieldCause));
    error.retryAfterMs = ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .numberAt */ .tk)(status, 'details', 'retryAfterSeconds') ?? 0) * 1000 || undefined;
    return error;
}
/** From an answer that is no `Status`: a load balancer's page, or the server's own for a path that it lacks. */
function errorFromCode(code, text) {
    const said = /^\s*</.test(text) ? '' : (text.trim().split('\n', 1)[0]?.slice(0, 200) ?? '');
    const reason = code === 404 ? 'not-served' : reasonOfCode(code);
    return new ApiError(reason, `the server answered with status ${code}${said && `: ${said}`}`, code);
}
function reasonOfCode(code = 0) {
    return REASON_BY_CODE[code] ?? (code >= 500 ? 'unavailable' : 'refused');
}
function reasonOf(status, causes) {
    const [said = '', name = ''] = [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'message'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'reason')];
    const opening = said.replace(PREAMBLE, '');
    const known = REASON_BY_OPENING.find(([pattern]) => pattern.test(opening));
    if (known !== undefined)
        return known[1];
    if (causes.some((cause) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(cause, 'reason') === 'FieldManagerConflict'))
        return 'field-conflict';
    if (name !== 'NotFound')
        return (Object.hasOwn(REASON_BY_STATUS, name) && REASON_BY_STATUS[name]) || reasonOfCode((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .numberAt */ .tk)(status, 'code'));
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'details', 'name'))
        return 'not-served';
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'details', 'kind') === 'namespaces' ? 'namespace-missing' : 'not-found';
}
/** `Invalid value: "text": `, `Invalid value: {"a": 1}: `, `Invalid value: core.PodSpec{...}: `, `Forbidden: ` */
const CAUSE_OPENING = /^[A-Z][a-z ]+: (?:"(?:[^"\\]|\\.)*": |(?:&?[\w.]*(?:\[\]\S*)?\{|\[|map\[).*[}\]]: |[\w.-]+: )?/;
function fieldCause(cause) {
    const [type = '', field = '', message = ''] = ['reason', 'field', 'message'].map((key) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(cause, key));
    // conflict with "kubectl-edit" using apps/v1
    const manager = /^conflict with "([^"]*)"/.exec(message)?.[1];
    return { type, field, detail: withoutObjects(message.replace(CAUSE_OPENING, '')), manager };
}
function describeCause(cause) {
    const { field, detail } = fieldCause(cause);
    // The value that is invalid in a "patch" is the whole patched object.
    return field === 'patch' ? detail : `${field}: ${withoutObjects((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(cause, 'message') ?? '')}`;
}
function withoutObjects(message) {
    return (message
        .replace(/(patch: Invalid value): "(?:[^"\\]|\\.)*"/g, '$1')
        // Invalid value: {"containers": [...]}: field is immutable
        .replace(/Invalid value: (?:&?[\w.]*(?:\[\]\S*)?\{|\[|"?map\[).*[}\]"](?=: )/g, 'Invalid value')
        // The refusal of a change to a Pod ends in a diff of its spec.
        .replace(/\n(?:\s+core\.PodSpec\{|@@ -\d)[^]*/, '')
        .trim());
}


/***/ }),

/***/ 644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gf: () => (/* binding */ fastPatchFlags),
/* harmony export */   Jp: () => (/* binding */ writeFlags),
/* harmony export */   P2: () => (/* binding */ wholeSetFlags),
/* harmony export */   Q7: () => (/* binding */ forcesConflicts),
/* harmony export */   V4: () => (/* binding */ deleteOptionsOf),
/* harmony export */   y6: () => (/* binding */ flagValue)
/* harmony export */ });
/** One set's `args` serve every command, though kubectl takes some flags on some verbs only. */
const ONLY_FOR = [
    [/^--(force-conflicts|overwrite|openapi-patch)\b/, ['apply']],
    // kubectl never gets these: we wait and delete ourselves, and write the namespace into each object.
    [/^--(wait|timeout|cascade|grace-period|ignore-not-found|now|namespace)\b/, []],
];
const PROPAGATION = { orphan: 'Orphan', false: 'Orphan', foreground: 'Foreground' };
function flagValue(name, flags) {
    const flag = flags.findLast((each) => each === `--${name}` || each.startsWith(`--${name}=`));
    return flag?.slice(name.length + 3);
}
/** The verb and flags of a call that writes the objects on its standard input. */
function writeFlags({ verb, args, serverSide, forceConflicts }, dryRun) {
    const fits = (flag) => ONLY_FOR.find(([pattern]) => pattern.test(flag))?.[1].includes(verb) ?? true;
    const mode = verb === 'apply' ? serverSide && '--server-side' : !serverSide && '--save-config';
    return [
        verb,
        '--filename=-',
        ...(mode ? [mode] : []),
        ...args.write.filter(fits),
        ...(verb === 'apply' && serverSide && forceConflicts ? ['--force-conflicts'] : []),
        ...(dryRun ? ['--dry-run=server'] : []),
    ];
}
/** By default kubectl parses the OpenAPI document again for each object that it patches: twenty times slower. */
function fastPatchFlags({ verb, serverSide }) {
    return verb === 'apply' && !serverSide ? ['--openapi-patch=false'] : [];
}
function wholeSetFlags({ wholeSet, selector, namespace }) {
    // The selector and the namespace limit what --prune deletes.
    return [
        ...wholeSet,
        ...(selector ? [`--selector=${selector}`] : []),
        ...(namespace ? [`--namespace=${namespace}`] : []),
    ];
}
function forcesConflicts({ write }) {
    return ['', 'true'].includes(flagValue('force-conflicts', write) ?? 'false');
}
/** What `kubectl delete` would make of a set's `args`. */
function deleteOptionsOf(args) {
    const flags = args?.write ?? [];
    const given = flagValue('now', flags) === undefined ? Number(flagValue('grace-period', flags) ?? -1) : 1;
    return {
        propagationPolicy: PROPAGATION[flagValue('cascade', flags) ?? ''] ?? 'Background',
        // As in kubectl without --force, no grace at all becomes one second.
        ...(given >= 0 && { gracePeriodSeconds: Math.max(1, given) }),
    };
}


/***/ }),

/***/ 5170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ describeListPath),
/* harmony export */   p: () => (/* binding */ listAtPath)
/* harmony export */ });
/* harmony import */ var _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4550);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);


function listAtPath(object, path) {
    const step = (value, next) => typeof next === 'string' ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(value, next) : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(value).find((item) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(item, 'name') === next.name);
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(path.reduce(step, object));
}
function describeListPath(path) {
    return (0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPath */ .jV)(path.map((step) => (typeof step === 'string' ? step : { label: step.name, isItem: true })));
}


/***/ }),

/***/ 5775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ changesOf)
/* harmony export */ });
/* harmony import */ var _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4550);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1955);
/* harmony import */ var _kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(757);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4724);
/* harmony import */ var _kubernetes_readiness_built_in_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3667);







/** The plan as a report shows it. `journal` is given by a run that set out to write. */
function changesOf(plan, journal) {
    return plan.map((entry) => {
        const { id, action, manifest, live, intent, unchecked, reason, hook } = entry;
        const outcome = journal?.resultOf(entry);
        const wasDue = journal !== undefined && entry.write && (action !== 'unchanged' || outcome?.result === 'failed');
        const tooLarge = intent?.isTooLarge && entry.write ? ['applied server-side: it is too large for client-side apply'] : [];
        const undecrypted = live && manifest?.undecrypted?.map((path) => describeField(manifest.object, path));
        const oldPods = wasDue && outcome?.result !== 'done' ? undefined : (entry.notRestarted ?? whyPodsStay(entry));
        return {
            action,
            id: outcome?.object === undefined ? id : (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(outcome.object),
            set: manifest?.set,
            at: manifest?.at,
            ...versionsOf(entry),
            unchecked,
            reason,
            error: outcome?.error ?? entry.error,
            result: wasDue ? (outcome?.result ?? 'not-attempted') : undefined,
            readiness: journal?.readinessOf(entry),
            keepsOldPods: oldPods !== undefined || undefined,
            notes: [
                ...(oldPods === undefined ? [] : [`pods not restarted: ${oldPods}`]),
                ...(entry.notes ?? []),
                ...tooLarge,
                ...(journal?.notesOn(entry) ?? []),
            ],
            notCompared: undecrypted?.length ? undecrypted : undefined,
            runsEveryDeploy: manifest && action === 'create' && !hook && ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .expires */ .fg)(id, manifest.object) || (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGeneratedName */ .HO)(manifest.object)),
            runsAgain: entry.runsAgain,
            hook,
            managedFields: live && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(live, 'metadata', 'managedFields').filter(_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv),
        };
    });
}
/** Why a workload whose pod template changes keeps its pods, if it does. */
function whyPodsStay({ id, action, live, after = {} }) {
    if (action !== 'update' || !(0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isBuiltIn */ .qi)(id))
        return undefined;
    const why = (0,_kubernetes_readiness_built_in_js__WEBPACK_IMPORTED_MODULE_4__/* .updatesOnDelete */ .J)(after)
        ? 'its update strategy is OnDelete'
        : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(after, 'spec', 'paused') === true && 'it is paused';
    return why && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isEqual */ .n4)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(live, 'spec', 'template'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(after, 'spec', 'template')) ? why : undefined;
}
function versionsOf({ action, id, live, after }) {
    if (action === 'delete') {
        // What was secret in an object that is no longer rendered cannot be known, so only its name is shown.
        const { apiVersion, kind, name, namespace } = id;
        const before = { apiVersion, kind, metadata: namespace === undefined ? { name } : { name, namespace } };
        return {
            before: before,
            live: live && (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isType */ .Xj)(id, 'ConfigMap', 'Secret') ? (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBookkeeping */ .Pr)(live) : undefined,
        };
    }
    return after === undefined ? {} : { before: live && (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBookkeeping */ .Pr)(live), after: (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBookkeeping */ .Pr)(after) };
}
/** As a diff writes it, with the names of list items. */
function describeField(object, path) {
    const labelAt = (index, depth) => (0,_kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .labelsOf */ .PC)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(object, ...path.slice(0, depth)))[index] ?? String(index);
    return (0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPath */ .jV)(path.map((step, depth) => (typeof step === 'number' ? { label: labelAt(step, depth), isItem: true } : step)));
}


/***/ }),

/***/ 8784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ isWritable),
/* harmony export */   t: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5478);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6153);
/* harmony import */ var _core_merge_patch_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4596);
/* harmony import */ var _kubernetes_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6847);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8096);
/* harmony import */ var _api_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4994);
/* harmony import */ var _plan_intent_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9863);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6520);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7429);









/** An object that changes this often between our read and our write is written as kubectl would: unpinned. */
const MAX_PINNED_ATTEMPTS = 2;
const MAX_ATTEMPTS = 5;
function isWritable(entry) {
    return entry.manifest !== undefined && entry.intent !== undefined;
}
/**
 * Writes objects side by side. The plan's read may be minutes old, so a client-side patch is pinned to it, and an
 * object that has changed meanwhile is read and written again.
 */
async function send(entries, deadline, warn) {
    const sent = new Map();
    let open = entries;
    for (let attempt = 1; open.length > 0 && attempt <= MAX_ATTEMPTS; attempt++) {
        const again = [];
        for (const [{ api }, onCluster] of (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(open, ({ cluster }) => cluster)) {
            if (onCluster.some(({ id }) => api.discovery.exact(id) === undefined))
                await api.discover({ deadline });
            const outdated = onCluster.filter((entry) => attempt > 1 || needsFreshRead(entry));
            const states = await (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readLive */ .p9)(outdated, deadline);
            const prepared = await Promise.all(onCluster.map((entry) => prepare(entry, states.get(entry), attempt, deadline)));
            const writes = prepared.flatMap(({ write }) => (write instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD ? [] : [write]));
            const outcomes = await api.apply(writes, { deadline, dryRun: false });
            for (const { entry, write, previous } of prepared) {
                const { result, warnings } = write instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD ? { result: write, warnings: [] } : outcomes.get(write);
                warnings.forEach((0,_target_js__WEBPACK_IMPORTED_MODULE_5__/* .warnOfServer */ .H)(entry, warn));
                // After a write whose answer was lost, the fresh read may show that very write.
                const earlier = sent.get(entry);
                const isUncertain = result instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && (result.isTransient || result.mayHaveLanded);
                sent.set(entry, earlier?.isUncertain ? { ...earlier, result } : { result, previous, isUncertain });
                if (isOutdated(entry, result, previous))
                    again.push(entry);
            }
        }
        open = again;
    }
    await restoreEmptied(sent, deadline);
    return sent;
}
/**
 * A server-side apply that takes the last field out of a map removes the map, although the manifest has `{}` there.
 * A second apply adds it, so that the next plan finds nothing left to do.
 */
async function restoreEmptied(sent, deadline) {
    const unsettled = [...sent].flatMap(([entry, { result, previous }]) => {
        const { serverSide, verb, wanted, policy } = entry.intent;
        if (result instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD || !serverSide || verb !== 'apply' || !(0,_kubernetes_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .losesEmptied */ .jS)(wanted, previous, result))
            return [];
        return [{ entry, previous, write: (0,_plan_intent_js__WEBPACK_IMPORTED_MODULE_2__/* .writeOf */ .t)(entry, (0,_plan_intent_js__WEBPACK_IMPORTED_MODULE_2__/* .intentOf */ .o)(entry, result, policy), { live: result }) }];
    });
    for (const [{ api }, onCluster] of (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(unsettled, ({ entry }) => entry.cluster)) {
        const outcomes = await api.apply(onCluster.map(({ write }) => write), { deadline, dryRun: false });
        for (const { entry, previous, write } of onCluster) {
            const { result } = outcomes.get(write);
            if (!(result instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD))
                sent.set(entry, { result, previous });
        }
    }
}
/** A kept field may have changed since the plan, and a version that was not served then may be now. */
function needsFreshRead({ id, live, intent }) {
    return live !== undefined && (intent.policy.kept.length > 0 || (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(live).apiVersion !== id.apiVersion);
}
function isOutdated({ intent }, result, previous) {
    if (!(result instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || intent.verb === 'create')
        return false;
    return result.is('conflict') || (intent.verb === 'apply' && result.is(previous ? 'not-found' : 'already-exists'));
}
/** Makes the write from the latest state, and first hands the object's record over where that is due. */
async function prepare(entry, fresh, attempt, deadline) {
    const isRecreated = entry.action === 'recreate';
    const state = fresh ?? (isRecreated ? {} : entry);
    const { live: previous } = state;
    // An object that was deleted to be created anew still keeps the fields that it had.
    const intent = isRecreated && !previous
        ? anew(entry.intent)
        : fresh
            ? (0,_plan_intent_js__WEBPACK_IMPORTED_MODULE_2__/* .intentOf */ .o)(entry, previous, entry.intent.policy)
            : entry.intent;
    const live = previous && intent.handover ? await handOver(entry, previous, intent.handover.live, deadline) : previous;
    if (live instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD)
        return { entry, write: live, previous };
    const isPinned = !intent.serverSide && attempt <= MAX_PINNED_ATTEMPTS;
    return { entry, write: { ...(0,_plan_intent_js__WEBPACK_IMPORTED_MODULE_2__/* .writeOf */ .t)(entry, intent, { live, unreadable: state.unreadable }), isPinned }, previous };
}
function anew(intent) {
    return { ...intent, verb: intent.verb === 'replace' ? 'create' : intent.verb, handover: undefined, replacedLists: [] };
}
function handOver({ id, cluster }, live, corrected, deadline) {
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .objectAt */ .lJ)((0,_core_merge_patch_js__WEBPACK_IMPORTED_MODULE_8__/* .createMergePatch */ .v)(live, corrected), 'metadata');
    const resourceVersion = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(live, 'metadata', 'resourceVersion') ?? null;
    return cluster.api.patch(id, { metadata: { ...metadata, resourceVersion } }, { deadline });
}


/***/ }),

/***/ 9017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ applyWholeSets),
/* harmony export */   v: () => (/* binding */ wholeSetWarnings)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5478);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _api_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4994);
/* harmony import */ var _plan_intent_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9863);
/* harmony import */ var _send_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8784);





function wholeSetWarnings(manifests) {
    return manifests.flatMap(({ args, file: { set } }) => {
        const message = `The plan does not show what ${args.wholeSet.join(' ')} in "args" does: kubectl gets it after the set is applied`;
        return args.wholeSet.length > 0 ? [{ message, at: set.at, set: set.name }] : [];
    });
}
/** `--prune` in a set's `args` would take the objects that we did not send for removed ones, so all are sent. */
async function applyWholeSets(plan, deadline, { log }) {
    const entries = plan
        .filter(_send_js__WEBPACK_IMPORTED_MODULE_3__/* .isWritable */ .n)
        .filter(({ manifest: { args, hook } }) => args.wholeSet.length > 0 && !args.dryRun && !hook);
    for (const [{ name, at }, members] of (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(entries, ({ manifest }) => manifest.file.set)) {
        const writes = members.map((entry) => (0,_plan_intent_js__WEBPACK_IMPORTED_MODULE_2__/* .writeOf */ .t)(entry, entry.intent, {}));
        const pruned = (await members[0]?.cluster.api.applyWholeSet(writes, { deadline })) ?? [];
        if (pruned instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) {
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`kubectl apply of the whole set failed: ${pruned.message}`, { at, set: name });
        }
        for (const object of pruned)
            log.progress(`${object} pruned`);
    }
}


/***/ }),

/***/ 2959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ OTHER_SETS),
/* harmony export */   B3: () => (/* binding */ recordSuccess),
/* harmony export */   JH: () => (/* binding */ keyOfScope),
/* harmony export */   U2: () => (/* binding */ NO_COMMIT),
/* harmony export */   fh: () => (/* binding */ recordAttempt),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var _kubernetes_selector_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8407);

/** Stands for every set that has no record of its own. */
const OTHER_SETS = '*';
/** Stands among the attempts for a write that belongs to no known commit. */
const NO_COMMIT = '?';
/** These bound the records' size. What is forgotten can only make a run deploy that would have been skipped. */
const MAX_ATTEMPTS = 20;
const MAX_SELECTORS = 20;
function keyOfScope({ set, selector }) {
    return JSON.stringify([set, selector]);
}
/** A scope without a record of its own is described by the next wider one. */
function recordOf(commits, { set, selector }) {
    const scopes = [{ set, selector }, { set }, { set: OTHER_SETS }];
    const [nearest] = scopes.flatMap((scope) => commits.get(keyOfScope(scope)) ?? []);
    return { set, selector, running: nearest?.running, attempted: nearest?.attempted ?? [] };
}
/** Is made before the first write, so that it stands if the run fails or is killed. */
function recordAttempt(commits, { commit = NO_COMMIT, selector, written, prunes }) {
    const isTouched = (scope) => prunes || (scope.selector !== undefined && (written.get(scope.set)?.some((0,_kubernetes_selector_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSelector */ .P)(scope.selector)) ?? false));
    const scopes = [...written.keys()].flatMap((set) => [{ set }, { set, selector }]);
    for (const record of [...[...commits.values()].filter(isTouched), ...scopes.map((own) => recordOf(commits, own))]) {
        const { running, attempted } = record;
        if (running === commit || attempted.includes(commit) || (running === undefined && commit === NO_COMMIT))
            continue;
        const earlier = attempted.length < MAX_ATTEMPTS ? attempted : [NO_COMMIT];
        commits.set(keyOfScope(record), { ...record, attempted: [...earlier, commit] });
    }
    forgetOldSelectors(commits);
}
/** With `OTHER_SETS` among `sets`, the whole cluster file runs the commit. */
function recordSuccess(commits, commit, sets, selector) {
    const succeeded = new Set(sets);
    for (const [key, record] of commits) {
        const isCovered = succeeded.has(OTHER_SETS) || succeeded.has(record.set);
        if (isCovered && (selector === undefined || selector === record.selector))
            commits.delete(key);
    }
    for (const set of sets)
        commits.set(keyOfScope({ set, selector }), { set, selector, running: commit, attempted: [] });
    forgetOldSelectors(commits);
}
function forgetOldSelectors(commits) {
    const selectors = new Set([...commits.values()].flatMap(({ selector }) => selector ?? []));
    const old = [...selectors].slice(0, -MAX_SELECTORS);
    for (const [key, { selector }] of commits)
        if (selector !== undefined && old.includes(selector))
            commits.delete(key);
}


/***/ }),

/***/ 8111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ emptyContents),
/* harmony export */   FT: () => (/* binding */ INVENTORY_KEY),
/* harmony export */   N$: () => (/* binding */ takenOverBy),
/* harmony export */   UN: () => (/* binding */ isListedAs),
/* harmony export */   bH: () => (/* binding */ itemFor),
/* harmony export */   ky: () => (/* binding */ keyOfItem),
/* harmony export */   yP: () => (/* binding */ idOfItem),
/* harmony export */   zP: () => (/* binding */ copyOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4724);
/* harmony import */ var _kubernetes_ownership_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9657);
// What an inventory holds. `format.ts` says how that is stored.




/** The label by which inventories find each other, and the annotation on an object that one has taken over. */
const INVENTORY_KEY = 'kontemplate.io/inventory';
function emptyContents(owner) {
    return copyOf({ owner });
}
/** Records are replaced and never changed, so new maps are enough. */
function copyOf(contents) {
    return {
        ...contents,
        items: new Map(contents.items),
        locks: new Map(contents.locks),
        commits: new Map(contents.commits),
        namespaces: new Map(contents.namespaces),
        unfinishedHooks: new Map(contents.unfinishedHooks),
    };
}
function itemFor(id) {
    return { group: (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .groupOf */ .F8)(id), kind: id.kind, namespace: id.namespace, name: id.name };
}
function idOfItem({ group, kind, namespace, name }) {
    // An inventory holds no versions, and a key needs none.
    return { apiVersion: group === '' ? 'v1' : `${group}/`, kind, namespace, name };
}
function keyOfItem(item) {
    return (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)(idOfItem(item));
}
/** Whether `live` is the very object that `item` lists, and not another of its name. */
function isListedAs(item, live) {
    if (item === undefined)
        return false;
    if (item.uid === (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_0__/* .uidOf */ .kz)(live))
        return true;
    const createdAt = Date.parse((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(live, 'metadata', 'creationTimestamp') ?? '');
    const applied = (0,_kubernetes_ownership_js__WEBPACK_IMPORTED_MODULE_1__/* .appliedFields */ .fq)(live, (0,_kubernetes_ownership_js__WEBPACK_IMPORTED_MODULE_1__/* .ourManagers */ .Bu)(item.manager)) !== undefined;
    return applied && createdAt <= Date.parse(item.pendingUntil ?? '');
}
/** The `NAMESPACE/NAME` of the inventory that last took the object over. */
function takenOverBy(live) {
    return (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_0__/* .annotationOf */ .lW)(live, INVENTORY_KEY);
}


/***/ }),

/***/ 8526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   T3: () => (/* binding */ isSameContents),
/* harmony export */   Xd: () => (/* binding */ decodeInventory),
/* harmony export */   d2: () => (/* binding */ holdsUnknownData),
/* harmony export */   nf: () => (/* binding */ encodeInventory),
/* harmony export */   zx: () => (/* binding */ MAX_BYTES)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8155);
/* harmony import */ var _kubernetes_selector_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8407);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2959);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8111);
// An inventory as a ConfigMap. docs/formats.md describes the keys.






/** Raised when a key goes or changes its meaning. An earlier release ignores keys that were added, and may drop them. */
const PLAIN = '1';
/** The same keys, with the large ones compressed. Earlier releases refuse it, so it is used only where it must be. */
const COMPRESSED = '1+gzip';
/** The server's limit for the values of a ConfigMap together. */
const MAX_BYTES = 1024 * 1024;
/** No list that we write unpacks to more, and a forged one must not fill the memory. */
const MAX_UNPACKED_BYTES = 64 * MAX_BYTES;
/** These grow with the number of objects. Compressed, each is in `binaryData` with `.gz` after its name. */
const LARGE_KEYS = ['objects', 'namespaces'];
const COMPRESSED_KEYS = LARGE_KEYS.map((key) => `${key}.gz`);
/** Any other key is a later release's or a person's, and is kept as it is. */
const KNOWN_KEYS = [
    ...'formatVersion repository clusterFile location locks commits attempts selections unfinishedHooks'.split(' '),
    ...LARGE_KEYS,
];
function unknownParts(stored) {
    return {
        data: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(stored, 'data'), ...KNOWN_KEYS),
        binaryData: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(stored, 'binaryData'), ...COMPRESSED_KEYS),
    };
}
/** Whether the ConfigMap holds anything that this release did not put there. */
function holdsUnknownData(stored) {
    return Object.values(unknownParts(stored)).some((part) => Object.keys(part).length > 0);
}
/** The bytes that count towards `MAX_BYTES`. */
function sizeOf(configMap) {
    const bytesIn = (part, encoding) => Object.values((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(configMap, part)).reduce((sum, text) => sum + Buffer.byteLength(String(text), encoding), 0);
    return bytesIn('data', 'utf8') + bytesIn('binaryData', 'base64');
}
function decodeInventory(configMap, { namespace, name, at }) {
    const refuse = (cause, hint) => {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The inventory ${namespace}/${name} ${cause}`, { at, hint });
    };
    const version = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(configMap, 'data', 'formatVersion');
    if (!version)
        refuse('is a ConfigMap of some other use', 'Give "inventory" a name that is not taken.');
    if (version !== PLAIN && version !== COMPRESSED) {
        refuse(`has format ${version}, and this release reads the formats ${PLAIN} and ${COMPRESSED}`, 'Use the release that wrote it, or a later one.');
    }
    const text = (key) => version === COMPRESSED && LARGE_KEYS.includes(key)
        ? unpacked((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(configMap, 'binaryData', `${key}.gz`) ?? '')
        : ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(configMap, 'data', key) ?? '');
    const items = parsed(text('objects'));
    if (!Array.isArray(items) || !items.every((item) => hasTexts(item, 'group', 'kind', 'name'))) {
        refuse('is damaged', 'Delete the ConfigMap: the next apply lists all that it renders again.');
    }
    // The next deploy writes the other records anew, so one that is damaged is dropped.
    const records = (key, isValid) => new Map(Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(parsed(text(key)))).filter(([, value]) => isValid(value)));
    const locks = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(parsed(text('locks'))).filter((lock) => hasTexts(lock, 'id', 'holder', 'renewedAt') && Array.isArray((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(lock, 'sets') ?? []));
    const running = records('commits', (commit) => typeof commit === 'string');
    const attempts = records('attempts', isListOfTexts);
    const commits = [
        ...[...new Set([...running.keys(), ...attempts.keys()])].map((set) => ({
            set,
            running: running.get(set),
            attempted: attempts.get(set) ?? [],
        })),
        ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(parsed(text('selections'))).filter(isSelectionRecord),
    ];
    return {
        owner: { repository: text('repository'), clusterFile: text('clusterFile') },
        location: text('location') || undefined,
        items: new Map(items.map((item) => [(0,_contents_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOfItem */ .ky)(item), item])),
        locks: new Map(locks.map((lock) => [lock.id, lock])),
        commits: new Map(commits.map((record) => [(0,_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOfScope */ .JH)(record), record])),
        namespaces: records('namespaces', (record) => hasTexts(record, 'vars') && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(record, 'namedBy'))),
        unfinishedHooks: records('unfinishedHooks', (hookEvent) => hookEvent === 'install' || hookEvent === 'upgrade'),
    };
}
/** Empty when the data is damaged. */
function unpacked(base64) {
    try {
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(Buffer.from(base64, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES }).toString();
    }
    catch {
        return '';
    }
}
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return null;
    }
}
function hasTexts(value, ...keys) {
    return keys.every((key) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(value, key) !== undefined);
}
function isListOfTexts(value) {
    return Array.isArray(value) && value.every((member) => typeof member === 'string');
}
function isSelectionRecord(record) {
    try {
        (0,_kubernetes_selector_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSelector */ .P)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(record, 'selector') ?? '');
    }
    catch (error) {
        (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .rethrowIfBug */ .P4)(error);
        return false;
    }
    const hasCommits = typeof ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(record, 'running') ?? '') === 'string' && isListOfTexts((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(record, 'attempted'));
    return hasTexts(record, 'set', 'selector') && hasCommits;
}
function isSameContents(a, b) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isEqual */ .n4)(plainDataOf(a), plainDataOf(b));
}
function plainDataOf(contents) {
    const { owner, items, locks, namespaces, unfinishedHooks } = contents;
    const lines = [...items.keys()].sort().map((key) => JSON.stringify(items.get(key)));
    const commits = [...contents.commits.values()];
    const ofSets = commits.filter(({ selector }) => selector === undefined);
    const optional = {
        locks: [...locks.values()],
        // An earlier release takes all that is in `commits` for running, so attempts and selections have keys of their own.
        commits: Object.fromEntries(ofSets.flatMap(({ set, running }) => (running === undefined ? [] : [[set, running]]))),
        attempts: Object.fromEntries(ofSets.flatMap(({ set, attempted }) => (attempted.length > 0 ? [[set, attempted]] : []))),
        selections: commits.filter(({ selector }) => selector !== undefined),
        namespaces: Object.fromEntries(namespaces),
        unfinishedHooks: Object.fromEntries(unfinishedHooks),
    };
    const present = Object.entries(optional).filter(([, records]) => Object.keys(records).length > 0);
    return {
        ...owner,
        objects: `[\n${lines.join(',\n')}\n]\n`,
        ...Object.fromEntries(present.map(([key, records]) => [key, JSON.stringify(records)])),
    };
}
/** Keeps the metadata of `stored`, whose resourceVersion makes the server refuse to overwrite another run's write. */
function encodeInventory(contents, { namespace, name }, stored, { maxPlainBytes = MAX_BYTES } = {}) {
    const labels = { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(stored, 'metadata', 'labels'), [_contents_js__WEBPACK_IMPORTED_MODULE_4__/* .INVENTORY_KEY */ .FT]: 'true' };
    const unknown = unknownParts(stored);
    const configMap = (formatVersion, data, binaryData = {}) => ({
        ...stored,
        apiVersion: 'v1',
        kind: 'ConfigMap',
        metadata: { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(stored, 'metadata'), namespace, name, labels },
        data: { ...unknown.data, formatVersion, location: `${namespace}/${name}`, ...data },
        binaryData: { ...unknown.binaryData, ...binaryData },
    });
    const data = plainDataOf(contents);
    const plain = configMap(PLAIN, data);
    if (sizeOf(plain) <= maxPlainBytes)
        return plain;
    const packed = LARGE_KEYS.map((key) => [`${key}.gz`, (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(data[key] ?? '').toString('base64')]);
    return configMap(COMPRESSED, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .without */ .FF)(data, ...LARGE_KEYS), Object.fromEntries(packed));
}


/***/ }),

/***/ 4562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ variantOf),
/* harmony export */   RP: () => (/* binding */ namespaceOfOtherVars),
/* harmony export */   xe: () => (/* binding */ namespaceRecord),
/* harmony export */   yg: () => (/* binding */ formerDefaultNamespace)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8096);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8111);
// One inventory may serve several instances of a cluster file, told apart only by `vars` or by the default namespace of
// the context. To each instance the objects of the others look like orphans. Those are marked `held`, and never pruned.



function namespaceRecord(namespace, { commit, vars, defaultNamespace }, previous) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(JSON.stringify([...vars].sort()))
        .digest('hex');
    return {
        commit,
        vars: hash.slice(0, 16),
        namedBy: Object.fromEntries([...vars].filter(([, value]) => isPartOf(value, namespace))),
        wasDefault: namespace === defaultNamespace || previous?.wasDefault === true,
    };
}
/** A namespace whose objects would all go because of other `vars`, and not because they left the repository. */
function namespaceOfOtherVars(orphans, rendered, { namespaces }, variant) {
    const emptied = new Set(orphans.flatMap(({ namespace, held }) => (namespace && !held && !rendered.has(namespace) ? [namespace] : [])));
    return [...emptied].find((namespace) => {
        const before = namespaces.get(namespace);
        // An earlier release kept no record, so a var that names a namespace now may have named that one then.
        if (before === undefined)
            return [...rendered].some((used) => [...variant.vars.values()].some((value) => isPartOf(value, used)));
        const now = namespaceRecord(namespace, variant);
        if (before.vars === now.vars)
            return false;
        const names = [
            ...Object.keys(before.namedBy),
            ...[...rendered]
                .filter((used) => !namespaces.has(used))
                .flatMap((used) => Object.keys(namespaceRecord(used, variant).namedBy)),
        ];
        const isRenamed = names.some((name) => before.namedBy[name] !== variant.vars.get(name));
        return isRenamed || (before.commit !== undefined && before.commit === variant.commit);
    });
}
/**
 * A namespace whose objects would go only because the context has another default namespace now. `defaulted` are the
 * rendered objects whose templates name no namespace.
 */
function formerDefaultNamespace(orphans, defaulted, { namespaces }) {
    const anywhere = (id) => (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .TN)({ ...id, namespace: undefined });
    const rendered = new Set(defaulted.map(anywhere));
    const mayHaveBeenDefault = ({ namespace, held }) => namespace !== undefined && !held && namespaces.get(namespace)?.wasDefault !== false;
    return orphans.find((item) => mayHaveBeenDefault(item) && rendered.has(anywhere((0,_contents_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfItem */ .yP)(item))))?.namespace;
}
/** `prod` is part of `shop-prod`, and `1` is no part of `team1`. */
function isPartOf(value, namespace) {
    return `-${namespace}-`.includes(`-${value}-`);
}
function variantOf({ vars, set }, commit, { context }) {
    return { commit, defaultNamespace: context.namespace, vars: new Map([...vars, ...set]) };
}


/***/ }),

/***/ 4196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ox: () => (/* binding */ adopts),
/* harmony export */   WW: () => (/* binding */ forgetting),
/* harmony export */   iY: () => (/* binding */ reserving),
/* harmony export */   kX: () => (/* binding */ checkRoom),
/* harmony export */   oz: () => (/* binding */ recording)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8155);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7711);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1955);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4724);
/* harmony import */ var _api_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4994);
/* harmony import */ var _api_write_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(644);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6520);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8111);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8526);
/* harmony import */ var _held_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4562);
// What a run enters in the inventory's list of objects, and when.












/** Beyond the run's time-outs: a request that is under way when they end, and the waits for the lock. */
const PENDING_SLACK_MS = 10 * 60_000;
/** Left free for the locks and commits of this run and of those beside it. */
const RESERVED_BYTES = 32 * 1024;
/** An object with a made-up name is new in every run, one in another cluster is out of reach, and a hook is Helm's. */
function isListable({ manifest }) {
    if (manifest === undefined)
        return false;
    return !(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .hasGeneratedName */ .HO)(manifest.object) && !manifest.args.elsewhere && !manifest.args.dryRun && !manifest.hook;
}
/** `lastWriteAt` is the latest time, on the server's clock, at which the run may still be writing. */
function reserving(plan, held, variant, lastWriteAt) {
    const pendingUntil = new Date(lastWriteAt + PENDING_SLACK_MS).toISOString();
    const listable = plan.filter(isListable);
    const coming = listable.filter(({ action }) => action === 'create' || action === 'recreate');
    const used = new Set(listable.flatMap(({ id }) => id.namespace ?? []));
    return ({ items, namespaces }) => {
        // What is about to be created is listed first, so that a run that is killed orphans nothing.
        for (const { id, manifest } of coming) {
            const manager = manifest && (0,_api_write_flags_js__WEBPACK_IMPORTED_MODULE_5__/* .flagValue */ .y6)('field-manager', manifest.args.write);
            items.set((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .TN)(id), { ...(0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .itemFor */ .bH)(id), uid: items.get((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .TN)(id))?.uid, pendingUntil, manager });
        }
        for (const key of held.map(_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .keyOfItem */ .ky))
            if (items.has(key))
                items.set(key, { ...items.get(key), held: true });
        for (const namespace of used)
            namespaces.set(namespace, (0,_held_js__WEBPACK_IMPORTED_MODULE_9__/* .namespaceRecord */ .xe)(namespace, variant, namespaces.get(namespace)));
    };
}
/** Throws if the inventory cannot list the plan's objects beside those that it lists now, which are pruned only later. */
function checkRoom(inventory, plan, variant) {
    const unlisted = plan.filter((entry) => isListable(entry) && !inventory.contents.items.has((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .TN)(entry.id)));
    if (unlisted.length === 0)
        return;
    const fullest = (0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .copyOf */ .zP)(inventory.contents);
    // A UID is random, and so takes most of the room that a compressed item needs.
    for (const { id } of unlisted)
        fullest.items.set((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .TN)(id), { ...(0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .itemFor */ .bH)(id), uid: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)() });
    reserving(plan, [], variant, 0)(fullest);
    const [bytes, limit] = [inventory.compressedSizeWith(fullest), _format_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_BYTES */ .zx - RESERVED_BYTES];
    if (bytes <= limit)
        return;
    const kibibytes = (count) => `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .formatCount */ .B4)(Math.ceil(count / 1024))} KiB`;
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The inventory ${inventory} cannot list ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(fullest.items.size, 'object')}: compressed, they take ${kibibytes(bytes)}, and the limit is ${kibibytes(limit)}`, { at: inventory.name.at, hint: 'Split the cluster file, and give each part an inventory of its own.' });
}
/** Whether the run takes on objects that exist and that the inventory does not list. Another one may list them. */
function adopts(inventory, plan) {
    return plan.some((entry) => isListable(entry) && isNewTo(inventory, entry));
}
function isNewTo({ contents }, { id, live }) {
    return live !== undefined && !(0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .isListedAs */ .UN)(contents.items.get((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .TN)(id)), live);
}
/** Lists, with its UID, each object that is now as rendered, and withdraws what was reserved and not created. */
async function recording(inventory, plan, journal, deadline, warn) {
    const listable = plan.filter(isListable);
    const isOurs = (entry) => !entry.write || journal.isDone(entry);
    const known = (entry) => journal.resultOf(entry)?.object ?? (entry.action === 'recreate' && journal.resultOf(entry) ? undefined : entry.live);
    // A write whose answer was lost may have been carried out, or may yet be.
    const doubtful = listable.filter((entry) => journal.resultOf(entry) !== undefined && known(entry) === undefined);
    const [states] = await Promise.all([
        (0,_read_js__WEBPACK_IMPORTED_MODULE_6__/* .readLive */ .p9)(doubtful, deadline),
        markTakenOver(inventory, listable.filter(isOurs), deadline, warn),
    ]);
    return ({ items }) => {
        for (const entry of listable) {
            const [key, live] = [(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .TN)(entry.id), known(entry) ?? states.get(entry)?.live];
            const item = items.get(key);
            const mayExist = states.get(entry)?.unreadable !== undefined || journal.resultOf(entry)?.isUncertain;
            if (live !== undefined && (isOurs(entry) || (0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .isListedAs */ .UN)(item, live))) {
                // The plan had to guess whether a kind that was not served yet has namespaces.
                const id = { ...entry.id, namespace: (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .idOf */ .TH)(live).namespace };
                items.delete(key);
                items.set((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .TN)(id), { ...(0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .itemFor */ .bH)(id), uid: (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__/* .uidOf */ .kz)(live) });
            }
            else if (item?.uid === undefined && !mayExist)
                items.delete(key);
        }
    };
}
function forgetting(gone) {
    return ({ items, namespaces }) => {
        // Another run may have listed a new object of that name since.
        for (const item of gone)
            if (JSON.stringify(items.get((0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .keyOfItem */ .ky)(item))) === JSON.stringify(item))
                items.delete((0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .keyOfItem */ .ky)(item));
        const used = new Set([...items.values()].map(({ namespace }) => namespace));
        for (const namespace of namespaces.keys())
            if (!used.has(namespace))
                namespaces.delete(namespace);
    };
}
/** The inventory that had an object before may not be allowed to read ours. The annotation tells it not to prune. */
async function markTakenOver(inventory, entries, deadline, warn) {
    const taken = entries
        .filter((entry) => isNewTo(inventory, entry))
        .filter(({ id, live = {}, action }) => action !== 'recreate' && !(0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsData */ .VU)(id) && (0,_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .takenOverBy */ .N$)(live) !== String(inventory));
    const patch = { metadata: { annotations: { [_contents_js__WEBPACK_IMPORTED_MODULE_7__/* .INVENTORY_KEY */ .FT]: String(inventory) } } };
    const results = await Promise.all(taken.map(({ id, cluster }) => cluster.api.patch(id, patch, { deadline })));
    const error = results.find((result) => result instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ApiError */ .hD);
    if (error !== undefined) {
        warn({ message: `Cannot mark what the inventory ${inventory} takes over: ${error.message}`, at: inventory.name.at });
    }
}


/***/ }),

/***/ 444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ laterThan),
/* harmony export */   JS: () => (/* binding */ noticeStanding),
/* harmony export */   O7: () => (/* binding */ olderCommitError),
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   m_: () => (/* binding */ shortId)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7711);
/* harmony import */ var _sources_ancestry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5373);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2959);




const MAX_NAMED_SETS = 10;
async function standingOf(commit, { sets, selector, isWhole }, commits, isLater) {
    let unknown;
    // A deploy that did not succeed may have left any object at its commit, so every attempt must be later too.
    const laterCommitOf = async ({ running, attempted }) => {
        for (const other of [running ?? _commits_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_COMMIT */ .U2, ...attempted]) {
            const answer = other !== commit && other !== _commits_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_COMMIT */ .U2 && (await isLater(other));
            if (answer === undefined)
                unknown = other;
            if (!answer)
                return undefined;
        }
        return running;
    };
    const laterSets = new Map();
    for (const set of sets) {
        const running = await laterCommitOf((0,_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(commits, { set, selector }));
        if (running !== undefined)
            laterSets.set(set, running);
    }
    let [later] = laterSets.values();
    for (const record of selector === undefined ? commits.values() : [])
        if (isWhole || sets.includes(record.set))
            later ??= await laterCommitOf(record);
    return { laterSets, later, unknown };
}
/** git is asked first, and the code host where a shallow checkout cannot tell. Each commit is asked about once. */
function laterThan(commit, options) {
    const answers = new Map();
    const ask = async (other) => (await (0,_sources_ancestry_js__WEBPACK_IMPORTED_MODULE_1__/* .isAncestor */ .QX)(commit, other, options)) ?? options.compareCommits?.(commit, other);
    return (other) => {
        const answer = answers.get(other) ?? ask(other);
        answers.set(other, answer);
        return answer;
    };
}
function olderCommitError(commit, later, at) {
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(alreadyDeployed(commit, later), {
        at,
        hint: 'To go back on purpose, run with "if-older: warn".',
    });
}
/** Says what a run that goes on does about later commits. */
function noticeStanding(commit, { laterSets, later, unknown }, { ifOlder }, at, warn) {
    const notice = (message, hint) => warn({ message, at, hint, severity: 'notice' });
    if (commit === undefined) {
        if (ifOlder !== 'warn')
            notice('The cluster file is in no git checkout, so "if-older" cannot tell whether a later commit is deployed');
        return;
    }
    if (unknown !== undefined) {
        notice(`Cannot tell whether the deployed commit ${shortId(unknown)} is later than this one, ${shortId(commit)}`, 'Fetch that commit, or in a workflow give the job "contents: read".');
    }
    if (later === undefined)
        return;
    if (ifOlder === 'warn') {
        const hint = 'With "if-older: skip", a run leaves the sets alone that run a later commit.';
        notice(`${alreadyDeployed(commit, later)}, so the cluster goes back`, hint);
    }
    else if (laterSets.size > 0) {
        const named = [...laterSets].map(([set, running]) => `${set} (${shortId(running)})`);
        notice(`These sets are skipped, because they run a later commit: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(named, MAX_NAMED_SETS)}`);
    }
    else {
        notice(`The later commit ${shortId(later)} is deployed, but none of this run's sets runs it whole, so none is skipped`);
    }
}
function alreadyDeployed(commit, later) {
    return `The later commit ${shortId(later)} is already deployed, and this run is for ${shortId(commit)}`;
}
function shortId(commit) {
    return commit.slice(0, 7);
}


/***/ }),

/***/ 3566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Lb: () => (/* binding */ checkInventory),
  Zu: () => (/* binding */ namespaceToCreate),
  Vl: () => (/* binding */ openInventory)
});

// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/sources/ancestry.ts
var ancestry = __webpack_require__(5373);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
// EXTERNAL MODULE: ./src/cluster/plan/entry.ts
var entry = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(2112);
// EXTERNAL MODULE: ./src/core/time.ts
var time = __webpack_require__(2334);
// EXTERNAL MODULE: ./src/cluster/inventory/contents.ts
var contents = __webpack_require__(8111);
// EXTERNAL MODULE: ./src/cluster/inventory/format.ts
var format = __webpack_require__(8526);
// EXTERNAL MODULE: ./src/cluster/inventory/owner.ts
var inventory_owner = __webpack_require__(3146);
;// CONCATENATED MODULE: ./src/cluster/inventory/inventory.ts









/** Runs that lose to each other this often no longer try again at once. */
const MAX_IMMEDIATE_RETRIES = 3;
const MAX_JITTER_MS = 200;
const RETRY_PAUSE_MS = 500;
/** A request that hangs is given up in time for another to renew the lock. Each further one gets longer. */
const MIN_PATIENCE_MS = 5000;
const MAX_PATIENCE_MS = 40_000;
/** The ConfigMap that lists what a cluster file has applied, and holds the locks of the runs that write. */
class Inventory {
    name;
    cluster;
    owners;
    id;
    /** As last read or written. */
    contents;
    /** Grows when an update finds that another run has written. */
    timesRead = 0;
    /** Whether the last attempt to read or write met an outage. */
    isOutOfReach = false;
    stored;
    /** The last write failed, so `stored` may be out of date. */
    isStale = false;
    patienceMs = MIN_PATIENCE_MS;
    /** The renewal of a lock must not overtake another write of the same run. */
    requests = new parallel/* Queue */.op(1);
    constructor(name, cluster, owners) {
        this.name = name;
        this.cluster = cluster;
        this.owners = owners;
        this.id = { apiVersion: 'v1', kind: 'ConfigMap', namespace: name.namespace, name: name.name };
        this.contents = (0,contents/* emptyContents */.Al)(owners[0]);
    }
    get exists() {
        return this.stored !== undefined;
    }
    toString() {
        return `${this.name.namespace}/${this.name.name}`;
    }
    /** The warning for an inventory that is another cluster file's: that one would prune what we added to it. */
    get foreignOwnerWarning() {
        const { owner } = this.contents;
        if (this.owners.some((ours) => (0,inventory_owner/* isSameOwner */.I)(ours, owner)))
            return undefined;
        const [{ repository, clusterFile }] = this.owners;
        return {
            message: `The inventory ${this} belongs to another cluster file (${owner.clusterFile}${owner.repository && ` in ${owner.repository}`}), so nothing is recorded or pruned`,
            at: this.name.at,
            hint: `Give each cluster file its own. If this one was renamed or moved, set "repository" to "${repository}" and "clusterFile" to "${clusterFile}" in that ConfigMap.`,
        };
    }
    /** Throws if the ConfigMap is no inventory that this release can read. */
    read(deadline) {
        return this.retrying(deadline, () => this.fetch(deadline));
    }
    /** Why the server would refuse to write the inventory, if it would. */
    async refusal(deadline) {
        const result = await this.cluster.api.save(this.id, this.encode(this.contents), { deadline }, { dryRun: true });
        return result instanceof errors/* ApiError */.hD && !isOutdated(result) ? result : undefined;
    }
    /** The fewest bytes in which the ConfigMap could hold these contents. */
    compressedSizeWith(contents) {
        return (0,format/* sizeOf */.$d)((0,format/* encodeInventory */.nf)(contents, this.name, this.stored, { maxPlainBytes: 0 }));
    }
    /** Whether `amendment` would change the contents as they were last read or written. */
    isChangedBy(amendment) {
        const next = (0,contents/* copyOf */.zP)(this.contents);
        amendment(next);
        return !(0,format/* isSameContents */.T3)(next, this.contents);
    }
    /**
     * Changes the latest contents. If another run wrote meanwhile, `change` is made again on what that one wrote.
     * An inventory that is left with nothing in it is deleted.
     */
    update(change, deadline) {
        let mayHaveLanded = false;
        return this.retrying(deadline, async () => {
            const unreadable = this.isStale ? await this.fetch(deadline) : undefined;
            const foreign = this.foreignOwnerWarning;
            if (unreadable || foreign)
                return unreadable ?? new errors/* ApiError */.hD('refused', foreign?.message ?? '');
            const next = (0,contents/* copyOf */.zP)({ ...this.contents, owner: this.owners[0] });
            change(next, { mayHaveLanded });
            const error = await this.store(next, deadline);
            this.isStale = error !== undefined;
            mayHaveLanded ||= error?.leavesOutcomeOpen ?? false;
            return error;
        });
    }
    failure(verb, error) {
        return new problems/* UserError */.yo(`Cannot ${verb} the inventory ${this}: ${error.message}`, { at: this.name.at });
    }
    /** The queue is free between attempts, so that a renewal need not wait for all of them. */
    async retrying(deadline, attempt) {
        for (let count = 0;; count++) {
            const error = await this.requests.run(attempt);
            this.isOutOfReach = error?.isTransient ?? false;
            if (error === undefined || !(error.isTransient || isOutdated(error)))
                return error;
            if (error.isTransient)
                await deadline.pause(error.retryAfterMs ?? RETRY_PAUSE_MS);
            else if (count >= MAX_IMMEDIATE_RETRIES)
                await deadline.pause(Math.random() * MAX_JITTER_MS);
            if (deadline.hasPassed && (error.isTransient || count > 0))
                return error;
        }
    }
    /** Sends one request. A write that is given up may still land, but never over a later one: it names a version. */
    send(request, { clock, signal, remainingMs }) {
        const { patienceMs } = this;
        const controller = (0,cleanup/* controllerUnder */.R0)(signal);
        const deadline = new time/* Deadline */.B2(Math.min(patienceMs, remainingMs), { clock, signal: controller.signal });
        return new Promise((resolve, reject) => {
            const cancel = clock.after(patienceMs, () => {
                this.patienceMs = Math.min(3 * patienceMs, MAX_PATIENCE_MS);
                resolve(new errors/* ApiError */.hD('no-answer', `no answer in ${Math.round(patienceMs / 1000)}s`));
            });
            // Only `update` can tell whether a write whose answer was lost must be made again.
            void request({ deadline, timeoutMs: MAX_PATIENCE_MS, isUrgent: true, isUnrepeatable: true })
                .then(resolve, reject)
                .finally(cancel);
        }).finally(() => controller.abort());
    }
    async fetch(deadline) {
        this.timesRead++;
        const live = await this.send((call) => this.cluster.api.get(this.id, call), deadline);
        if (live instanceof errors/* ApiError */.hD)
            return live;
        this.contents = live === undefined ? (0,contents/* emptyContents */.Al)(this.owners[0]) : (0,format/* decodeInventory */.Xd)(live, this.name);
        [this.stored, this.isStale] = [live, false];
        return undefined;
    }
    async store(next, deadline) {
        const { api } = this.cluster;
        if ((0,format/* isSameContents */.T3)(next, this.contents))
            return undefined;
        const isEmpty = next.items.size + next.locks.size + next.commits.size === 0 && !(0,format/* holdsUnknownData */.d2)(this.stored);
        if (this.exists && isEmpty) {
            const preconditions = { resourceVersion: (0,json/* textAt */.$6)(this.stored, 'metadata', 'resourceVersion') };
            const error = await this.send((call) => api.delete(this.id, call, { preconditions }), deadline);
            if (error === undefined)
                [this.stored, this.contents] = [undefined, next];
            // An account may have the right to update the ConfigMap and not to delete it.
            if (!error?.is('forbidden'))
                return error;
        }
        const configMap = this.encode(next);
        const start = deadline.clock.elapsedMs();
        const result = await this.send((call) => api.save(this.id, configMap, call), deadline);
        if (result instanceof errors/* ApiError */.hD)
            return result;
        this.patienceMs = Math.max(MIN_PATIENCE_MS, 2 * (deadline.clock.elapsedMs() - start));
        [this.stored, this.contents] = [result, next];
        return undefined;
    }
    encode(contents) {
        return (0,format/* encodeInventory */.nf)(contents, this.name, this.stored);
    }
}
/** Another run has written, created or deleted the inventory since it was read. */
function isOutdated(error) {
    return error.is('conflict', 'already-exists', 'not-found');
}

;// CONCATENATED MODULE: ./src/cluster/inventory/open.ts









/** The cluster file's inventory and the commit that would be recorded in it. Nothing, if it has none of its own. */
async function openInventory({ file, cluster }, options, context) {
    if (file.inventory === undefined)
        return {};
    const [owners, commit] = await Promise.all([(0,inventory_owner/* ownerNames */.M)(options), (0,ancestry/* headCommit */.Qo)(options)]);
    const inventory = new Inventory(file.inventory, cluster, owners);
    // A diff without `prune` wants the inventory mainly for a notice, and its credentials need not be allowed to read it.
    const isOptional = (0,commands/* commandNeeds */.jq)(context).isReview && !options.prune;
    const error = await inventory.read((0,entry/* planningDeadline */.gR)(context)).catch((undecodable) => {
        if (!isOptional)
            throw undecodable;
        (0,problems/* rethrowIfBug */.P4)(undecodable);
        return new errors/* ApiError */.hD('refused', 'it is not readable as an inventory');
    });
    // The hooks that must run again are a change, and only the inventory knows of them.
    if (error !== undefined && (!isOptional || error.isTransient))
        throw inventory.failure('read', error);
    if (error !== undefined)
        return {};
    const warning = inventory.foreignOwnerWarning;
    if (warning !== undefined && !isOptional)
        context.warn(warning);
    return warning === undefined ? { inventory, commit } : {};
}
/** Throws for what would keep the run from being recorded, while nothing has been changed yet. */
async function checkInventory(inventory, plan, { dryRun }, context) {
    if (plan.some(({ id }) => (0,identity/* keyOf */.TN)(id) === (0,identity/* keyOf */.TN)(inventory.id))) {
        const message = `A template renders the ConfigMap ${inventory}, which is the inventory`;
        throw new problems/* UserError */.yo(message, { at: inventory.name.at, hint: 'Rename one of them.' });
    }
    // A run that holds the lock has written the inventory already.
    if (namespaceToCreate(plan, inventory) !== undefined || (inventory.exists && !dryRun))
        return;
    const refusal = await inventory.refusal((0,entry/* planningDeadline */.gR)(context));
    if (refusal !== undefined && !refusal.is('webhook-down'))
        throw inventory.failure('write', refusal);
}
function namespaceToCreate(plan, { name }) {
    return plan.find(({ id, action }) => (0,kinds/* isType */.Xj)(id, 'Namespace') && id.name === name.namespace && action === 'create');
}


/***/ }),

/***/ 3146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ isSameOwner),
/* harmony export */   M: () => (/* binding */ ownerNames)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1640);
/* harmony import */ var _sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1229);




/** The owner that this run records, and perhaps a second that it accepts: what an earlier release recorded in a container job, where git refused the checkout. */
async function ownerNames(options) {
    const { workspace, clusterFile, env } = options;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, (0,_config_places_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(clusterFile));
    const from = (top, repository) => ({
        repository: (repository ?? env.GITHUB_REPOSITORY ?? '').toLowerCase(),
        clusterFile: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join((0,_config_places_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(top, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)))), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)),
    });
    // Without git, or outside a repository, the workspace stands in for one.
    const inWorkspace = from(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(workspace), undefined);
    const git = (0,_sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__.checkoutOf)(options);
    if (git === undefined)
        return [inWorkspace];
    const owner = from(git.folder, await (0,_sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__.repositoryName)(git));
    const isForeign = process.getuid !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(git.folder).uid !== process.getuid();
    return isForeign ? [owner, inWorkspace] : [owner];
}
function isSameOwner(a, b) {
    return a.repository === b.repository && a.clusterFile === b.clusterFile;
}


/***/ }),

/***/ 9526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mn: () => (/* binding */ NO_PRUNING),
  hd: () => (/* binding */ decideAgain),
  Xx: () => (/* binding */ planPruning)
});

// EXTERNAL MODULE: ./src/core/wording.ts
var wording = __webpack_require__(7711);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/cluster/plan/deletion.ts
var deletion = __webpack_require__(932);
// EXTERNAL MODULE: ./src/cluster/plan/entry.ts
var entry = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/cluster/inventory/contents.ts
var inventory_contents = __webpack_require__(8111);
// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/cluster/read.ts
var read = __webpack_require__(6520);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
// EXTERNAL MODULE: ./src/kubernetes/references.ts
var references = __webpack_require__(5068);
;// CONCATENATED MODULE: ./src/cluster/inventory/owner-graph.ts




function ownersOf(object) {
    const { namespace } = (0,identity/* idOf */.TH)(object);
    return (0,json/* listAt */.gT)(object, 'metadata', 'ownerReferences').map((reference) => {
        const [apiVersion = '', kind = '', name = '', uid = ''] = ['apiVersion', 'kind', 'name', 'uid'].map((key) => (0,json/* textAt */.$6)(reference, key));
        return { apiVersion, kind, namespace, name, uid };
    });
}
/** Live objects, linked by their owner references. The garbage collector deletes an object when its owners are gone. */
class OwnerGraph {
    /** Each object once. Of several readings, the last is taken. */
    objects;
    byOwner;
    constructor(objects) {
        this.objects = [...new Map(objects.map((object) => [(0,kubernetes_live/* uidOf */.kz)(object) ?? (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(object)), object])).values()];
        const links = this.objects.flatMap((object) => ownersOf(object).map(({ uid }) => ({ uid, object })));
        this.byOwner = (0,collections/* groupBy */.$)(links, ({ uid }) => uid);
    }
    /** What `owner` owns, directly or through others, nearest first. References may form a cycle. */
    dependentsOf(owner) {
        const found = new Set([owner]);
        for (const member of found)
            for (const { object } of this.byOwner.get((0,kubernetes_live/* uidOf */.kz)(member) ?? '') ?? [])
                found.add(object);
        return [...found].slice(1);
    }
}

;// CONCATENATED MODULE: ./src/cluster/inventory/prune-decision.ts
// The one place that decides whether an object may be pruned. It asks no server, and in doubt it keeps the object.








const PRUNE_ANNOTATION = 'kontemplate.io/prune';
const HELM_POLICY_ANNOTATION = 'helm.sh/resource-policy';
function decidePruning(orphans, evidence) {
    const { rendered, neighbours, failedRead } = evidence;
    const renderedUids = new Set(rendered.map(({ live }) => (0,kubernetes_live/* uidOf */.kz)(live)));
    const decisions = new Map(orphans.map((orphan) => [orphan, decideAlone(orphan, renderedUids, evidence)]));
    const doomed = () => orphans.flatMap((orphan) => decisions.get(orphan)?.action === 'delete' && orphan.live ? [[orphan, orphan.live]] : []);
    if (failedRead !== undefined) {
        for (const [orphan] of doomed())
            decisions.set(orphan, { action: 'keep', reason: failedRead, isUndecided: true });
        return decisions;
    }
    const owners = new OwnerGraph([
        ...neighbours,
        ...[...orphans, ...rendered].flatMap(({ live }) => (live ? [live] : [])),
    ]);
    const listed = orphans.flatMap(({ item, live }) => (live && (0,inventory_contents/* isListedAs */.UN)(item, live) ? [(0,kubernetes_live/* uidOf */.kz)(live)] : []));
    const ours = new Set([...renderedUids, ...listed]);
    const users = usersByKey(rendered, owners);
    // An orphan that is kept may own or use another, so this goes on until no further one is kept.
    for (let isSettled = false; !isSettled;) {
        const candidates = doomed();
        const deleted = new Set(candidates.map(([, live]) => (0,kubernetes_live/* uidOf */.kz)(live)));
        const going = new Set(candidates.flatMap(([, live]) => [live, ...owners.dependentsOf(live)]));
        const mustStay = (object) => !deleted.has((0,kubernetes_live/* uidOf */.kz)(object)) && (ours.has((0,kubernetes_live/* uidOf */.kz)(object)) || evidence.otherInventoryOf(object) !== undefined);
        const useOf = (object) => users.get((0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(object)))?.find((user) => !going.has(user));
        for (const [orphan, live] of candidates) {
            const dependents = owners.dependentsOf(live).filter((dependent) => !deleted.has((0,kubernetes_live/* uidOf */.kz)(dependent)));
            const ids = dependents.map(identity/* idOf */.TH);
            decisions.set(orphan, keptAsOwner(dependents.find(mustStay)) ??
                keptInUse(live, dependents, useOf) ?? { action: 'delete', dependents: ids });
        }
        isSettled = doomed().length === candidates.length;
    }
    return decisions;
}
/** What follows from the orphan itself. */
function decideAlone({ item, live, unreadable }, renderedUids, { otherInventoryOf, now }) {
    if (unreadable !== undefined) {
        // `strict` must let the deploy through that repairs an API which is down.
        const severity = unreadable.isTransient ? 'notice' : undefined;
        return { action: 'keep', reason: unreadable.message, advice: { severity }, isUndecided: true };
    }
    // Another run may be about to create it.
    if (live === undefined)
        return { action: Date.parse(item.pendingUntil ?? '') > now ? 'keep' : 'release' };
    const release = (reason, advice) => ({
        action: 'release',
        reason,
        advice,
    });
    if ((0,kubernetes_live/* uidOf */.kz)(live) !== undefined && renderedUids.has((0,kubernetes_live/* uidOf */.kz)(live)))
        return release('the same object is rendered under another name');
    if (!(0,inventory_contents/* isListedAs */.UN)(item, live))
        return release('someone else has made a new object of that name');
    if ((0,kubernetes_live/* annotationOf */.lW)(live, PRUNE_ANNOTATION) === 'false')
        return release(`it is annotated ${PRUNE_ANNOTATION}: "false"`);
    if ((0,kubernetes_live/* annotationOf */.lW)(live, HELM_POLICY_ANNOTATION) === 'keep')
        return release(`it is annotated ${HELM_POLICY_ANNOTATION}: keep`);
    const other = otherInventoryOf(live);
    if (other !== undefined) {
        const hint = 'If that is an earlier name of this inventory, delete that ConfigMap, and this object too.';
        return release(`the inventory ${other} has it too`, { severity: 'notice', hint });
    }
    if (item.held)
        return { action: 'keep', reason: 'an earlier run held it back, because its removal looked like a mistake' };
    if (!(0,kinds/* holdsData */.VU)((0,inventory_contents/* idOfItem */.yP)(item)))
        return { action: 'delete' };
    return release(`a ${item.kind} never is`, {
        hint: `Delete it yourself if it can go, or annotate it ${PRUNE_ANNOTATION}: "false".`,
    });
}
function keptAsOwner(dependent) {
    if (dependent === undefined)
        return undefined;
    const reason = `it owns ${(0,identity/* describeId */.p4)((0,identity/* idOf */.TH)(dependent))}, which must stay and would be deleted with it`;
    const hint = 'Delete it with "kubectl delete --cascade=orphan", which leaves what it owns.';
    return { action: 'keep', reason, advice: { severity: 'notice', hint } };
}
function keptInUse(live, dependents, useOf) {
    const used = [live, ...dependents].find(useOf);
    const user = used && useOf(used);
    if (used === undefined || user === undefined)
        return undefined;
    const what = used === live ? 'it' : `${(0,identity/* describeId */.p4)((0,identity/* idOf */.TH)(used))}, which it owns`;
    const hint = 'A later run prunes it, once nothing uses it.';
    return {
        action: 'keep',
        reason: `${(0,identity/* describeId */.p4)((0,identity/* idOf */.TH)(user))} still uses ${what}`,
        advice: { severity: 'notice', hint },
    };
}
/** By the key of a ConfigMap, a Secret or the like, the pods and workloads that will need it after the deploy. */
function usersByKey(rendered, owners) {
    const uses = [];
    const add = (user, references) => {
        const { namespace } = (0,identity/* idOf */.TH)(user);
        for (const { kind, name } of references)
            uses.push({ key: (0,identity/* keyOf */.TN)({ apiVersion: 'v1', kind, namespace, name }), user });
    };
    const described = new Set();
    for (const { live, coming } of rendered) {
        const workload = coming ?? live;
        // A template that calls a reference optional has said that the object may go.
        if (workload && isActive(workload))
            add(workload, (0,references/* referencesOf */.CL)(workload).filter(({ isOptional }) => !isOptional));
        if (live === undefined)
            continue;
        described.add(live);
        // A CronJob's Jobs run to their end as they were made. The pods of other workloads follow their template.
        const isReplacing = coming !== undefined && !(0,kinds/* isType */.Xj)((0,identity/* idOf */.TH)(live), 'CronJob.batch');
        const optional = (workload ? (0,references/* referencesOf */.CL)(workload) : []).filter(({ isOptional }) => isOptional);
        for (const dependent of owners.dependentsOf(live)) {
            described.add(dependent);
            if (isReplacing || !isActive(dependent))
                continue;
            add(dependent, (0,references/* referencesOf */.CL)(dependent).filter((reference) => !optional.some((other) => (0,json/* isEqual */.n4)({ ...other }, { ...reference }))));
        }
    }
    for (const object of owners.objects)
        if (!described.has(object) && isActive(object))
            add(object, (0,references/* referencesOf */.CL)(object));
    return new Map([...(0,collections/* groupBy */.$)(uses, ({ key }) => key)].map(([key, group]) => [key, group.map(({ user }) => user)]));
}
/** Whether the object runs pods, or may start some. */
function isActive(object) {
    const id = (0,identity/* idOf */.TH)(object);
    if ((0,json/* textAt */.$6)(object, 'metadata', 'deletionTimestamp') !== undefined)
        return false;
    if ((0,kinds/* isType */.Xj)(id, 'Pod'))
        return !['Succeeded', 'Failed'].includes((0,json/* textAt */.$6)(object, 'status', 'phase') ?? '');
    if ((0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ))
        return !(0,kubernetes_live/* hasCondition */.ED)(object, 'Complete') && !(0,kubernetes_live/* hasCondition */.ED)(object, 'Failed');
    // A Deployment keeps its earlier ReplicaSets, scaled to zero.
    return !(0,kinds/* isType */.Xj)(id, 'ReplicaSet.apps') || (0,json/* numberAt */.tk)(object, 'spec', 'replicas') !== 0;
}

// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
;// CONCATENATED MODULE: ./src/cluster/inventory/prune-evidence.ts
// Reads what `decidePruning` needs to know beside the orphans themselves.








const WORKLOADS = [
    ['v1', 'Pod'],
    ...['ReplicaSet', 'Deployment', 'StatefulSet', 'DaemonSet'].map((kind) => ['apps/v1', kind]),
    ...['Job', 'CronJob'].map((kind) => ['batch/v1', kind]),
];
/** The other kinds that controllers commonly make for an owner. */
const OWNED_KINDS = ['ConfigMap', 'Service', 'PersistentVolumeClaim'];
/** Keeps account of the reads that failed. One that is forbidden leaves a check out, and any other stops the pruning. */
class Gaps {
    /** The kinds that the account may not read. */
    forbidden = new Set();
    failedRead;
    add(kind, what, error) {
        if (isForbidden(error))
            this.forbidden.add(kind);
        else if (!error.is('not-served', 'namespace-missing'))
            this.failedRead ??= `${what} could not be read: ${error.message}`;
    }
}
/** An authorizer other than RBAC, or a proxy, refuses in words of its own. */
function isForbidden(error) {
    return error.is('forbidden') || error.code === 403;
}
/** The live objects that the `doomed` may own or be used by, and every owner above the objects that must stay. */
async function readNeighbours(cluster, { doomed, staying }, gaps, deadline) {
    const byNamespace = (0,collections/* groupBy */.$)(doomed.map(identity/* idOf */.TH), ({ namespace }) => namespace);
    const lists = [...byNamespace].flatMap(([namespace, ids]) => namespace === undefined ? [] : listsFor(ids).map((list) => ({ ...list, namespace })));
    const answers = await Promise.all(lists.map(async ({ isMetadataOnly, ...collection }) => {
        const list = await cluster.api.list(collection, { deadline }, { isMetadataOnly });
        if (!(list instanceof errors/* ApiError */.hD))
            return list.items;
        gaps.add(collection.kind, `the ${collection.kind} objects in ${collection.namespace}`, list);
        return [];
    }));
    const listed = answers.flat();
    return [...listed, ...(await readOwners(cluster, staying, [...doomed, ...listed], gaps, deadline))];
}
/** Pods name only objects of the core group, so for any other orphan the owner references are enough. */
function listsFor(doomed) {
    const mayBeUsed = doomed.some((id) => (0,identity/* groupOf */.F8)(id) === '' || !(0,kinds/* isBuiltIn */.qi)(id));
    // No built-in kind owns Secrets, and other people's Secrets are listed only where there is a need.
    const owned = doomed.every(kinds/* isBuiltIn */.qi) ? OWNED_KINDS : [...OWNED_KINDS, 'Secret'];
    return [
        ...WORKLOADS.map(([apiVersion, kind]) => ({ apiVersion, kind, isMetadataOnly: !mayBeUsed })),
        ...owned.map((kind) => ({ apiVersion: 'v1', kind, isMetadataOnly: true })),
    ];
}
/** Follows the owner references of `objects` upwards, through objects of any kind. Gives the owners that were not `known`. */
async function readOwners(cluster, objects, known, gaps, deadline) {
    const byUid = new Map([...known, ...objects].map((object) => [(0,kubernetes_live/* uidOf */.kz)(object), object]));
    const visited = new Set(objects.map(kubernetes_live/* uidOf */.kz));
    const found = [];
    for (let level = objects; level.length > 0;) {
        const owners = level.flatMap(ownersOf).filter(({ uid }) => !visited.has(uid) && visited.add(uid));
        const unread = owners.filter(({ uid }) => !byUid.has(uid)).map((id) => ({ id, cluster }));
        for (const [{ id }, { live, unreadable }] of await (0,read/* readLive */.p9)(unread, deadline)) {
            if (unreadable !== undefined)
                gaps.add(id.kind, `the owner ${(0,identity/* describeId */.p4)(id)}`, unreadable);
            if (live === undefined)
                continue;
            byUid.set((0,kubernetes_live/* uidOf */.kz)(live), live);
            found.push(live);
        }
        level = owners.map(({ uid }) => byUid.get(uid)).filter(json/* isObject */.Gv);
    }
    return found;
}

// EXTERNAL MODULE: ./src/cluster/inventory/format.ts
var format = __webpack_require__(8526);
// EXTERNAL MODULE: ./src/cluster/inventory/owner.ts
var inventory_owner = __webpack_require__(3146);
;// CONCATENATED MODULE: ./src/cluster/inventory/take-overs.ts







/**
 * Reads the other inventories, and gives the function that names the one which has an object. An inventory has the
 * objects that it lists. Where we may not see all inventories, the object's annotation counts too.
 */
async function readTakeOvers(inventory, nearbyNamespaces, gaps, deadline) {
    const list = async (namespace) => {
        const collection = { ...inventory.id, namespace };
        const result = await inventory.cluster.api.list(collection, { deadline }, { labelSelector: inventory_contents/* INVENTORY_KEY */.FT });
        if (!(result instanceof errors/* ApiError */.hD))
            return result.items;
        // The annotation stands in for a list that is forbidden.
        if (!isForbidden(result))
            gaps.add('ConfigMap', 'the other inventories', result);
        return undefined;
    };
    const all = await list();
    const nearby = gaps.failedRead === undefined ? [...new Set([inventory.name.namespace, ...nearbyNamespaces])] : [];
    const visible = all ?? (await Promise.all(nearby.map((namespace) => list(namespace)))).flatMap((items) => items ?? []);
    let seesAll = all !== undefined;
    const others = visible.flatMap((configMap) => {
        const id = (0,identity/* idOf */.TH)(configMap);
        const name = `${id.namespace}/${id.name}`;
        if (name === String(inventory))
            return [];
        try {
            const contents = (0,format/* decodeInventory */.Xd)(configMap, inventory.name);
            const isCopy = (contents.location ?? name) !== name;
            return isCopy ? [] : [{ ...contents, name }];
        }
        catch (error) {
            // The inventory is of a later format, or damaged.
            (0,problems/* rethrowIfBug */.P4)(error);
            seesAll = false;
            return [];
        }
    });
    return (live) => {
        const taker = (0,inventory_contents/* takenOverBy */.N$)(live);
        // An earlier release recorded no location. Had a second inventory of ours taken the object, it would be annotated.
        const owners = others.filter(({ location, owner }) => location || taker || !(0,inventory_owner/* isSameOwner */.I)(owner, inventory.contents.owner));
        const lister = owners.find(({ items }) => (0,inventory_contents/* isListedAs */.UN)(items.get((0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(live))), live));
        return lister?.name ?? (seesAll || taker === String(inventory) ? undefined : taker);
    };
}

;// CONCATENATED MODULE: ./src/cluster/inventory/examine-orphans.ts
// Reads the orphans and the evidence on them, has `decidePruning` decide, and tells the user why an orphan stays.










/** How many objects, sets or kinds a message names. */
const MAX_NAMED = 10;
async function examineOrphans(inventory, orphans, staying, context) {
    const { warn, log } = context;
    const { cluster, name } = inventory;
    const [deadline, gaps] = [(0,entry/* planningDeadline */.gR)(context), new Gaps()];
    const [states, reread] = await Promise.all([readOrphans(orphans, deadline), (0,read/* readLive */.p9)(staying.unread ?? [], deadline)]);
    const rendered = [...(staying.rendered ?? []), ...[...reread].map(([{ id }, state]) => ({ id, ...state }))];
    const known = { ...noEvidence(cluster), rendered };
    // More evidence can only spare an orphan, so it is read only for those that would go without it.
    const doomed = livesOf(deletedOf(states, known));
    for (const { id, unreadable } of rendered)
        if (unreadable)
            gaps.add(id.kind, (0,identity/* describeId */.p4)(id), unreadable);
    const [otherInventoryOf, neighbours] = await Promise.all([
        readOtherInventories(inventory, states, gaps, deadline),
        doomed.length > 0
            ? readNeighbours(cluster, { doomed, staying: livesOf([...rendered, ...states]) }, gaps, deadline)
            : [],
    ]);
    const evidence = { ...known, otherInventoryOf, neighbours, failedRead: gaps.failedRead };
    const decided = [...decidePruning(states, evidence)].map(([state, decision]) => ({ ...state, decision }));
    for (const { orphan, decision } of decided) {
        const message = `${(0,identity/* describeId */.p4)(orphan.id)} is no longer rendered, but is not pruned: ${decision.reason}`;
        if (decision.advice !== undefined)
            warn({ message, at: name.at, ...decision.advice });
        else if (decision.reason !== undefined)
            log.progress(message);
    }
    if (doomed.length > 0)
        reportGaps(gaps, inventory, context);
    return decided;
}
/** A review that could not decide is no review. A deploy goes on, and leaves the pruning to a later one. */
function reportGaps({ forbidden, failedRead }, { name: { at } }, context) {
    if (failedRead !== undefined) {
        if ((0,commands/* commandNeeds */.jq)(context).isReview)
            throw new problems/* UserError */.yo(`Cannot tell what would be pruned, because ${failedRead}`, { at });
        const hint = 'The objects stay in the inventory, and a later run prunes them.';
        context.warn({ message: `Nothing is pruned, because ${failedRead}`, at, hint, severity: 'notice' });
    }
    else if (forbidden.size > 0) {
        context.warn({
            message: `Pruning did not check whether objects of these kinds use or belong to what it deletes, because the account may not read them: ${(0,wording/* listSome */.XT)([...forbidden].sort(), MAX_NAMED)}`,
            at,
            hint: 'Give the account "get" and "list" on them.',
            severity: 'notice',
        });
    }
}
async function readOrphans(orphans, deadline) {
    const states = await (0,read/* readLive */.p9)(orphans, deadline);
    (0,read/* checkReadable */.ro)(states);
    return orphans.map((orphan) => ({ orphan, item: orphan.item, ...states.get(orphan) }));
}
function noEvidence({ api }) {
    return { rendered: [], neighbours: [], otherInventoryOf: () => undefined, now: api.now() };
}
function livesOf(states) {
    return states.map(({ live }) => live).filter(json/* isObject */.Gv);
}
function deletedOf(states, evidence) {
    return [...decidePruning(states, evidence)].filter(([, { action }]) => action === 'delete').map(([state]) => state);
}
/** No request is made when all orphans are gone already. */
async function readOtherInventories(inventory, states, gaps, deadline) {
    const namespaces = states.flatMap(({ item }) => item.namespace ?? []);
    return livesOf(states).length === 0 ? () => undefined : readTakeOvers(inventory, namespaces, gaps, deadline);
}
/** For a run without `prune`. It deletes nothing, so it does not read what the orphans own or are used by. */
async function noticeLeftBehind(inventory, orphans, context) {
    const deadline = (0,entry/* planningDeadline */.gR)(context);
    const states = await readOrphans(orphans, deadline);
    const otherInventoryOf = await readOtherInventories(inventory, states, new Gaps(), deadline);
    const left = deletedOf(states, { ...noEvidence(inventory.cluster), otherInventoryOf }).map(({ orphan }) => (0,identity/* describeId */.p4)(orphan.id));
    if (left.length === 0)
        return;
    context.warn({
        message: `No longer rendered, but left in the cluster: ${(0,wording/* listSome */.XT)(left, MAX_NAMED)}`,
        at: inventory.name.at,
        hint: 'Turn on "prune" to delete what the inventory lists and no set renders.',
        severity: 'notice',
    });
}

// EXTERNAL MODULE: ./src/cluster/inventory/older-commits.ts
var older_commits = __webpack_require__(444);
// EXTERNAL MODULE: ./src/cluster/inventory/held.ts
var held = __webpack_require__(4562);
;// CONCATENATED MODULE: ./src/cluster/inventory/orphans.ts
// Which objects the inventory lists and the run does not render, and whether their going looks like a mistake.



const IF_MEANT = 'If this is meant, delete the old objects yourself: later runs leave them too.';
const VARS_HINT = `Check the cluster file and its values. Deploys that differ in "vars" need an inventory each: put \${name} into "inventory", with the name of that value. ${IF_MEANT}`;
/** `defaulted` are those of the `rendered` objects whose templates name no namespace. */
function findOrphans(contents, rendered, variant, defaulted = []) {
    const keys = new Set(rendered.map(identity/* keyOf */.TN));
    const keysInAnyGroup = new Set(rendered.map(withoutGroup));
    const all = [...contents.items].filter(([key]) => !keys.has(key)).map(([, item]) => item);
    // A cluster-wide object is listed with a namespace if the plan that created it did not know its kind yet.
    const isRendered = (id) => keysInAnyGroup.has(withoutGroup(id)) || keys.has((0,identity/* keyOf */.TN)({ ...id, namespace: undefined }));
    const hasMoved = (item) => isRendered((0,inventory_contents/* idOfItem */.yP)(item));
    const [moved, candidates] = [all.filter(hasMoved), all.filter((item) => !hasMoved(item))];
    const hold = (reason, hint, severity) => ({
        candidates: [],
        moved,
        held: { items: candidates, reason, hint, severity },
    });
    if (candidates.length > 0 && candidates.length === contents.items.size)
        return hold(`none of the ${all.length} objects in the inventory would stay`, VARS_HINT);
    const used = new Set(rendered.flatMap((id) => id.namespace ?? []));
    const ofOtherVars = (0,held/* namespaceOfOtherVars */.RP)(candidates, used, contents, variant);
    if (ofOtherVars !== undefined)
        return hold(`the objects in the namespace ${ofOtherVars} were deployed with other "vars"`, VARS_HINT);
    const former = (0,held/* formerDefaultNamespace */.yg)(candidates, defaulted, contents);
    if (former === undefined)
        return { candidates, moved };
    return hold(`objects that are in the namespace ${former} now go to ${variant.defaultNamespace}, the context's default namespace`, `Check the context, or name the namespace in the templates. ${IF_MEANT}`, 'notice');
}
function withoutGroup(id) {
    return (0,identity/* keyOf */.TN)({ ...id, apiVersion: '' });
}

;// CONCATENATED MODULE: ./src/cluster/inventory/pruning.ts
// The pruning as a part of the plan, and the reasons for which a run prunes nothing at all.










const NO_PRUNING = { deletions: [], undecided: [], spared: [], released: [], held: [] };
/** What `prune` deletes. Without `prune`, a notice names the objects that are left behind. */
async function planPruning(inventory, placement, plan, { prune, variant, yieldsTo }, context) {
    const refuse = (cause, advice = {}) => {
        const { hint, severity } = advice;
        if (prune)
            context.warn({ message: `Nothing is pruned, because ${cause}`, at: inventory.name.at, hint, severity });
        return NO_PRUNING;
    };
    if (yieldsTo !== undefined)
        return refuse(`the later commit ${(0,older_commits/* shortId */.m_)(yieldsTo)} may render what this one does not`, { severity: 'notice' });
    if (placement.isFiltered)
        return refuse('a filter leaves out part of what the inventory lists');
    if (plan.some(({ manifest }) => manifest && (0,entry/* isUnidentified */.hX)(manifest)))
        return refuse('the names of some objects could not be decrypted', { severity: 'notice' });
    const rendered = plan.filter(isHere);
    const defaulted = rendered.filter(({ id, manifest }) => id.namespace === variant.defaultNamespace && manifest && !(0,identity/* idOf */.TH)(manifest.object).namespace);
    const idsOf = (entries) => entries.map(({ id }) => id);
    const { candidates, moved, held } = findOrphans(inventory.contents, idsOf(plan), variant, idsOf(defaulted));
    const withoutFiles = placement.file.sets.filter(({ hasNoFiles }) => hasNoFiles).map(({ name }) => name);
    if (withoutFiles.length > 0 && (candidates.length > 0 || held !== undefined)) {
        const hint = 'Check out its submodule. If the set is meant to be empty, take it out of the cluster file.';
        return refuse(`the folder of a set has no files at all: ${(0,wording/* listSome */.XT)(withoutFiles, MAX_NAMED)}`, {
            hint,
            severity: 'notice',
        });
    }
    if (held !== undefined)
        return { ...refuse(held.reason, held), held: prune ? held.items : [] };
    const orphans = candidates.flatMap((item) => orphanFor(item, placement.cluster));
    if (!prune) {
        await noticeLeftBehind(inventory, orphans, context);
        return NO_PRUNING;
    }
    const states = rendered.map((entry) => ({ ...entry, coming: comingOf(entry) }));
    const decided = await examineOrphans(inventory, orphans, { rendered: states }, context);
    const having = (test) => decided.filter(({ decision }) => test(decision));
    const deletions = having(({ action }) => action === 'delete').map(({ orphan, live, decision }) => ({
        ...orphan,
        action: 'delete',
        live,
        write: true,
        notes: dependentsNotes(decision),
    }));
    const refusals = await (0,deletion/* refusedDeletions */.E)(deletions, context);
    return {
        deletions: deletions.map((entry) => refusals.get(entry) ?? entry),
        undecided: having(({ isUndecided }) => isUndecided).map(({ orphan, decision }) => ({
            ...orphan,
            action: 'unknown',
            reason: `it is no longer rendered, but ${decision.reason}`,
            write: false,
        })),
        spared: having(({ action }) => action !== 'delete').flatMap(({ orphan, live }) => live && (0,inventory_contents/* isListedAs */.UN)(orphan.item, live) ? [orphan] : []),
        released: [...having(({ action }) => action === 'release').map(({ orphan }) => orphan.item), ...moved],
        held: [],
    };
}
/** Decides on the plan's deletions from fresh reads, since the rollout may have taken minutes. */
async function decideAgain(inventory, plan, { deletions, spared }, context) {
    // An owner is in the namespace of what it owns or in none, and a pod uses only what is in its own.
    const namespaces = new Set(deletions.map(({ id }) => id.namespace));
    const isNear = ({ id }) => namespaces.has(undefined) || namespaces.has(id.namespace) || id.namespace === undefined;
    const named = plan.filter(isHere).filter(({ manifest }) => manifest && !(0,identity/* hasGeneratedName */.HO)(manifest.object));
    const decided = await examineOrphans(inventory, deletions, { unread: [...named, ...spared].filter(isNear) }, context);
    return new Map(decided.map(({ orphan, decision }) => [orphan, decision]));
}
/** Whether the object goes to the inventory's cluster. */
function isHere({ manifest }) {
    return !manifest?.args.elsewhere;
}
function comingOf({ id, action, after, manifest }) {
    return action === 'unchanged' || manifest === undefined ? undefined : (0,kubernetes_live/* inNamespace */.d2)(after ?? manifest.object, id);
}
/** The objects of a kind that is not served stay listed, because its API may be registered again. */
function orphanFor(item, cluster) {
    const id = (0,inventory_contents/* idOfItem */.yP)(item);
    const { discovery } = cluster.api;
    const apiVersion = discovery.nearest(id)?.apiVersion;
    if (apiVersion === undefined && discovery.errorFor(id).is('not-served'))
        return [];
    return [{ id: { ...id, apiVersion: apiVersion ?? id.apiVersion }, cluster, item }];
}
/** Pods and ReplicaSets go without saying. */
function dependentsNotes({ dependents = [] }) {
    const notable = dependents.filter((id) => !(0,kinds/* isType */.Xj)(id, 'Pod', 'ReplicaSet.apps'));
    return notable.length === 0 ? [] : [`also deletes ${(0,wording/* listSome */.XT)(notable.map(identity/* describeId */.p4), MAX_NAMED)}`];
}


/***/ }),

/***/ 9853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B8: () => (/* binding */ selectedBy),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   EF: () => (/* binding */ Lookups)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6419);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4724);
/* harmony import */ var _api_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4994);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6520);





/** About a thousand pods. Beyond that, asking for the few that matter costs less. */
const MAX_LIST_BYTES = 8 * _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D;
/** A cache of lists, each fetched once however many objects need it. A list that cannot be read is undefined. */
class Lookups {
    deadline;
    lists = new Map();
    constructor(deadline) {
        this.deadline = deadline;
    }
    /** When the whole list is too large, gives what the selectors in `parts` match, which must be all that is needed. */
    async list(cluster, collection, parts = []) {
        const whole = await this.fetch(cluster, collection, { maxBytes: MAX_LIST_BYTES });
        if (!(whole instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiError */ .hD))
            return whole.items;
        if (!whole.is('answer-too-large') || parts.length === 0)
            return undefined;
        const lists = await Promise.all(parts.map((selectors) => this.fetch(cluster, collection, { ...selectors, maxBytes: MAX_LIST_BYTES })));
        const read = lists.filter((list) => !(list instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiError */ .hD));
        return read.length < lists.length ? undefined : read.flatMap(({ items }) => items);
    }
    /** A list that decides what is written. It is undefined only when the server refuses it, and throws when it fails. */
    async listOrThrow(cluster, collection) {
        const list = await this.fetch(cluster, collection, {});
        if (!(list instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiError */ .hD))
            return list.items;
        if (list.isFailedRead)
            throw (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotRead */ .U0)(list);
        return undefined;
    }
    /** The pods in the target's namespace that one of `owners` has made, newest first. The first owner selects them all. */
    async podsOf({ id, cluster }, owners) {
        const collection = { apiVersion: 'v1', kind: 'Pod', namespace: id.namespace };
        const pods = await this.list(cluster, collection, selectedBy(owners[0]));
        const createdAt = (pod) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(pod, 'metadata', 'creationTimestamp') ?? '';
        return pods?.filter((pod) => isOwnedBy(pod, owners)).sort((a, b) => createdAt(b).localeCompare(createdAt(a)));
    }
    /** The events in the target's namespace about the objects with these UIDs, oldest first. */
    async eventsOf({ id, cluster }, uids) {
        // The events of a cluster-wide object are kept in "default".
        const collection = { apiVersion: 'v1', kind: 'Event', namespace: id.namespace ?? 'default' };
        const parts = [...new Set(uids)].filter(Boolean).map((uid) => ({ fieldSelector: `involvedObject.uid=${uid}` }));
        const events = await this.list(cluster, collection, parts);
        const timeOf = (event) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(event, 'lastTimestamp') ?? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(event, 'metadata', 'creationTimestamp') ?? '';
        return events
            ?.filter((event) => uids.includes((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(event, 'involvedObject', 'uid') ?? ''))
            .sort((a, b) => timeOf(a).localeCompare(timeOf(b)));
    }
    fetch(cluster, collection, query) {
        const key = JSON.stringify([collection.apiVersion, collection.kind, collection.namespace, query]);
        const known = this.lists.get(cluster) ?? new Map();
        const list = known.get(key) ?? cluster.api.list(collection, { deadline: this.deadline }, query);
        this.lists.set(cluster, known.set(key, list));
        return list;
    }
}
/** The part of a list that holds a workload's pods or ReplicaSets. There is none if it selects by expressions alone. */
function selectedBy(workload) {
    const labels = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .objectAt */ .lJ)(workload, 'spec', 'selector', 'matchLabels');
    const terms = Object.keys(labels).map((key) => `${key}=${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(labels, key)}`);
    return terms.length === 0 ? [] : [{ labelSelector: terms.join(',') }];
}
function isOwnedBy(object, owners) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(object, 'metadata', 'ownerReferences').some((reference) => owners.some((owner) => (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_1__/* .uidOf */ .kz)(owner) === (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(reference, 'uid')));
}


/***/ }),

/***/ 2865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ awaitedKindsAfter),
/* harmony export */   s: () => (/* binding */ mayAwaitKind)
/* harmony export */ });
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2085);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1955);
/* harmony import */ var _kubernetes_readiness_readiness_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7490);
/* harmony import */ var _needed_sets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6573);
// An operator or a Job may make a CRD at run time, so that a set which needs it uses a kind that is not served yet.





/** Whether the cluster lacks the object's kind, and a set that the object waits for might define it. */
function mayAwaitKind({ id, cluster, manifest }) {
    if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isBuiltIn */ .qi)(id) || manifest.file.set.needs.length === 0)
        return false;
    const { discovery } = cluster.api;
    return discovery.nearest(id) === undefined && discovery.errorFor(id).is('not-served');
}
/**
 * Excuses a kind that is not served, while a needed set still has work to do. Otherwise nothing would bring the kind, and
 * the deploy should fail before its first write. `withHooks` are the sets whose hooks run.
 */
function awaitedKindsAfter(plan, withHooks, neededBy) {
    const rendered = new Set(plan.flatMap(({ id, intent }) => (intent && (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isType */ .Xj)(id, _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CRD */ .mm) ? (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .definedType */ .Gz)(intent.wanted) : [])));
    let busy;
    return (error, placed) => {
        if (!error.is('not-served') || !mayAwaitKind(placed))
            return undefined;
        if (rendered.has((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(placed.id)) || isMisspelt(placed))
            return undefined;
        const sets = (busy ??= new Set([...(0,_needed_sets_js__WEBPACK_IMPORTED_MODULE_3__/* .changingSetsOf */ .E)(plan), ...withHooks, ...startingSetsOf(plan)]));
        return [...neededBy(placed.manifest.set)].some((set) => sets.has(set))
            ? 'its kind is not served yet, so it is not checked until its turn'
            : undefined;
    };
}
function startingSetsOf(plan) {
    return plan.flatMap(({ manifest, live }) => manifest && live && (0,_kubernetes_readiness_readiness_js__WEBPACK_IMPORTED_MODULE_1__/* .readinessOf */ .c)(live).state === 'pending' ? manifest.set : []);
}
/** A kind that differs by a letter or two from one that its group serves is more likely a typo than new. */
function isMisspelt({ id, cluster }) {
    const siblings = cluster.api.discovery.resources.filter((resource) => (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .groupOf */ .F8)(resource) === (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .groupOf */ .F8)(id));
    const kinds = siblings.map(({ kind }) => kind).filter((kind) => Math.abs(kind.length - id.kind.length) <= 1);
    return (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(id.kind, kinds) !== undefined;
}


/***/ }),

/***/ 932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ refusedDeletions),
/* harmony export */   s: () => (/* binding */ planDeletion)
/* harmony export */ });
/* harmony import */ var _core_commands_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(485);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8155);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8096);
/* harmony import */ var _run_context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3564);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3380);
/* harmony import */ var _examine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5138);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5757);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(908);








/** What `delete` would do. An object that is gone already is no error, so that a second run finishes the first. */
async function planDeletion(placed, context) {
    const subjects = await (0,_examine_js__WEBPACK_IMPORTED_MODULE_3__/* .readLiveObjects */ .L)(placed, (0,_run_context_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutAdvice */ .d)(context));
    const mayExist = ({ live, unreadable }) => live !== undefined || unreadable !== undefined;
    const refusals = await refusedDeletions(subjects.filter(mayExist), context);
    return subjects.map((subject) => {
        const { id, manifest } = subject;
        if ((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_7__/* .hasGeneratedName */ .HO)(manifest.object)) {
            const message = `${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_7__/* .describeId */ .p4)(id)} is not deleted: the server made up its name`;
            context.warn({ message, at: manifest.at, set: manifest.set });
        }
        if (!mayExist(subject))
            return { ...subject, action: 'unchanged', write: false };
        return refusals.get(subject) ?? { ...subject, action: 'delete', write: true };
    });
}
/** The `error` entries of the objects that the server would not let us delete. */
async function refusedDeletions(targets, context) {
    const call = { deadline: (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .planningDeadline */ .gR)(context) };
    const errors = await Promise.all(targets.map(({ id, cluster, manifest }) => cluster.api.delete(id, call, { dryRun: true, args: manifest?.args })));
    const refusals = new Map();
    for (const [index, target] of targets.entries()) {
        const error = errors[index];
        if (error?.isAboutConnection)
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The dry run failed: ${error.message}`);
        if (error && (0,_judge_js__WEBPACK_IMPORTED_MODULE_4__/* .dryRunUnavailableReason */ .td)(error, (0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)(context).isReview) === undefined)
            refusals.set(target, (0,_refusal_js__WEBPACK_IMPORTED_MODULE_5__/* .refused */ .J5)(target, error));
    }
    return refusals;
}


/***/ }),

/***/ 2232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X6: () => (/* binding */ recordWithPort),
/* harmony export */   _A: () => (/* binding */ ownershipStepsOf),
/* harmony export */   c4: () => (/* binding */ displacedPorts)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1955);
/* harmony import */ var _api_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5170);
// An apply tells ports apart by their number. When someone has changed the number of one of ours, the apply adds ours
// beside theirs, and the server refuses two ports of one name. So a handover first records theirs as applied by us.



function displacedPorts(id, wanted, live, { serverSide }) {
    const isService = (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isType */ .Xj)(id, 'Service');
    const numberField = isService ? 'port' : 'containerPort';
    const keyOf = (port) => ({
        [numberField]: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(port, numberField) ?? null,
        ...(serverSide && { protocol: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(port, 'protocol') || 'TCP' }),
    });
    // A Service's only port needs no name, and then it can have no other beside it. A container's ports need none.
    const nameOf = (port) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(port, 'name') || (isService ? '' : undefined);
    return (isService ? [['spec', 'ports']] : containerPortLists(id, wanted)).flatMap((list) => {
        const ours = (0,_api_write_js__WEBPACK_IMPORTED_MODULE_1__/* .listAtPath */ .p)(wanted, list);
        const names = new Set(ours.flatMap((port) => nameOf(port) ?? []));
        const keys = new Set(ours.map((port) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(keyOf(port))));
        const isDisplaced = (port) => {
            const name = nameOf(port);
            return name !== undefined && names.has(name) && !keys.has((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(keyOf(port)));
        };
        return (0,_api_write_js__WEBPACK_IMPORTED_MODULE_1__/* .listAtPath */ .p)(live, list)
            .filter(isDisplaced)
            .map((port) => ({ list, key: keyOf(port) }));
    });
}
function containerPortLists(id, wanted) {
    const podSpec = (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .podSpecPathOf */ .D9)(id);
    if (podSpec === undefined)
        return [];
    return ['containers', 'initContainers'].flatMap((field) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(wanted, ...podSpec, field).map((container) => [
        ...podSpec,
        field,
        { name: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(container, 'name') ?? '' },
        'ports',
    ]));
}
/** The steps to the port in a manager's `fieldsV1`. */
function ownershipStepsOf({ list, key }) {
    const steps = list.map((step) => (typeof step === 'string' ? `f:${step}` : `k:${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)({ name: step.name })}`));
    return [...steps, `k:${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(key)}`];
}
/** The client-side record with the port. It is the same object if it has the port already. */
function recordWithPort(record, { list, key }) {
    const hasKey = (port) => Object.entries(key).every(([field, value]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(port, field) === value);
    return (0,_api_write_js__WEBPACK_IMPORTED_MODULE_1__/* .listAtPath */ .p)(record, list).some(hasKey) ? record : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(withItem(record, list, key));
}
function withItem(value, [step, ...rest], item) {
    if (step === undefined)
        return [...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(value), item];
    if (typeof step === 'string')
        return { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(value), [step]: withItem((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(value, step), rest, item) };
    const container = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(value).find((other) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(other, 'name') === step.name);
    const changed = withItem(container ?? { name: step.name }, rest, item);
    return container === undefined
        ? [...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(value), changed]
        : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(value).map((other) => (other === container ? changed : other));
}


/***/ }),

/***/ 3380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ hasErrors),
/* harmony export */   gR: () => (/* binding */ planningDeadline),
/* harmony export */   hX: () => (/* binding */ isUnidentified),
/* harmony export */   p4: () => (/* binding */ examinedOf),
/* harmony export */   sx: () => (/* binding */ isWaitedFor),
/* harmony export */   xI: () => (/* binding */ marked)
/* harmony export */ });
/* harmony import */ var _core_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2334);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9863);


/** The object of an entry, without what was decided about it. */
function examinedOf({ id, cluster, manifest, rendered, live, unreadable, intent }) {
    return { id, cluster, manifest, rendered, live, unreadable, intent };
}
function hasErrors(plan) {
    return plan.some(({ action }) => action === 'error');
}
/** Whether the object's name or its very existence depends on a value that could not be decrypted. */
function isUnidentified({ undecrypted = [] }) {
    return undecrypted.some((path) => path.length === 0);
}
/** A server that is out of order for longer than this has no transient error, and nothing has been changed yet. */
const PLANNING_RETRIES_MS = 30_000;
/** It counts from the last answer, so a plan that makes progress is not cut off. */
function planningDeadline(context) {
    return new _core_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SlidingDeadline */ .fD(PLANNING_RETRIES_MS, context.timeoutMs, context);
}
/** Whether its readiness counts: `wait: false` takes a set out of the verdict and the rollback. */
function isWaitedFor({ manifest }) {
    return manifest !== undefined && manifest.file.set.deploy.wait && !manifest.args.dryRun;
}
/** The object with these marks in what is written. They are part of its policy, so they outlast a fresh read. */
function marked(subject, marks) {
    return { ...subject, intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_1__/* .intentOf */ .o)(subject, subject.live, { ...subject.intent.policy, marks }) };
}


/***/ }),

/***/ 5138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ examine),
  L: () => (/* binding */ readLiveObjects)
});

// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/secrets/secret-data.ts
var secret_data = __webpack_require__(4014);
// EXTERNAL MODULE: ./src/cluster/lookups.ts
var lookups = __webpack_require__(9853);
// EXTERNAL MODULE: ./src/cluster/read.ts
var read = __webpack_require__(6520);
// EXTERNAL MODULE: ./src/cluster/target.ts
var cluster_target = __webpack_require__(7429);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/ownership.ts
var ownership = __webpack_require__(9657);
;// CONCATENATED MODULE: ./src/cluster/plan/autoscalers.ts



const AUTOSCALERS = { apiVersion: 'autoscaling/v2', kind: 'HorizontalPodAutoscaler' };
/** The workloads whose replicas an autoscaler sets. The cluster is asked only where a count is about to change. */
async function findAutoscaled(subjects, lookups) {
    const rendered = new Set(subjects.flatMap(({ id, manifest }) => scaleTargetOf(manifest.object, id.namespace) ?? []));
    const isAutoscaled = async (subject) => {
        const { id, cluster, live } = subject;
        const key = `${id.kind} ${id.namespace} ${id.name}`;
        if (rendered.has(key))
            return true;
        if (live === undefined || !changesReplicas(subject, live))
            return false;
        const autoscalers = await lookups.listOrThrow(cluster, { ...AUTOSCALERS, namespace: id.namespace });
        const wasScaled = (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').some((manager) => (0,json/* own */.ZV)(manager, 'subresource') === 'scale' && (0,json/* own */.ZV)(manager, 'manager') === 'kube-controller-manager');
        return autoscalers?.some((autoscaler) => scaleTargetOf(autoscaler, id.namespace) === key) ?? wasScaled;
    };
    const isScaled = await Promise.all(subjects.map(isAutoscaled));
    return new Set(subjects.filter((_, index) => isScaled[index]));
}
/** Warns of a manifest that sets the replicas of a workload which has an autoscaler. */
function replicasNotice({ id, manifest, intent: { policy } }) {
    const replicas = (0,json/* numberAt */.tk)(manifest.object, 'spec', 'replicas');
    const isKept = policy.kept.some((path) => path.length <= 2 && path[0] === 'spec');
    if (!policy.isAutoscaled || replicas === undefined || isKept)
        return undefined;
    return {
        message: `${(0,identity/* describeId */.p4)(id)} has an autoscaler, and each deploy resets its replicas to ${replicas}`,
        at: manifest.locate('spec.replicas'),
        set: manifest.set,
        hint: `Remove "replicas", which keeps the present count, or add "keepLive: [{ kind: ${id.kind}, name: ${id.name}, path: spec.replicas }]" to the set.`,
        severity: 'notice',
    };
}
/** The workload that an autoscaler scales. KEDA's ScaledObject names it alike, but may leave out the kind Deployment. */
function scaleTargetOf(object, namespace) {
    const target = (0,json/* dig */.rO)(object, 'spec', 'scaleTargetRef');
    return target === undefined
        ? undefined
        : `${(0,json/* textAt */.$6)(target, 'kind') ?? 'Deployment'} ${namespace} ${(0,json/* textAt */.$6)(target, 'name')}`;
}
function changesReplicas({ manifest }, live) {
    const [wanted, current] = [manifest.object, live].map((object) => (0,json/* numberAt */.tk)(object, 'spec', 'replicas'));
    if (current === undefined || wanted === current)
        return false;
    return (wanted !== undefined ||
        (current !== 1 && (0,json/* dig */.rO)((0,ownership/* appliedFields */.fq)(live, manifest.args.managers), 'spec', 'replicas') !== undefined));
}

// EXTERNAL MODULE: ./src/cluster/plan/entry.ts
var entry = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/cluster/plan/intent.ts + 2 modules
var intent = __webpack_require__(9863);
// EXTERNAL MODULE: ./src/charts/render/generated-text.ts
var generated_text = __webpack_require__(4183);
// EXTERNAL MODULE: ./src/cluster/plan/kept-fields.ts
var kept_fields = __webpack_require__(3102);
;// CONCATENATED MODULE: ./src/cluster/plan/keep-rules.ts
// Which fields of an object keep their live value: those that `keepLive` names, a chart generates, or we cannot decrypt.





class KeepRules {
    nameTests;
    subjects;
    constructor(nameTests, subjects) {
        this.nameTests = nameTests;
        this.subjects = subjects;
    }
    static async of(subjects, rules) {
        const nameTests = new Map();
        for (const rule of new Set(rules))
            nameTests.set(rule, await nameTestOf(rule));
        return new KeepRules(nameTests, subjects);
    }
    patternsFor(subject) {
        const patterns = this.alwaysKeptIn(subject);
        const checksums = generatedIn(subject).filter(isPodAnnotation);
        return checksums.length === 0 || this.configurationChanges(subject) ? patterns : [...patterns, ...checksums];
    }
    /** Names the rules that match no field. In a filtered run, a rule may match no object for good reason. */
    unusedRuleNotices({ isFiltered }) {
        return [...this.nameTests.keys()].flatMap((rule) => {
            const matched = this.subjects.filter((subject) => this.rulesFor(subject).includes(rule));
            const holds = ({ manifest: { object }, live }) => [object, live].some((version) => (0,kept_fields/* valuesAt */.I)(version, patternOf(rule, object)).length > 0);
            if (matched.some(holds) || (isFiltered && matched.length === 0))
                return [];
            const message = `"keepLive" matches no ${matched.length === 0 ? 'object for' : 'field at'} ${rule.text}`;
            return [{ message, at: rule.at, hint: 'Check its "kind", "name" and "path".', severity: 'notice' }];
        });
    }
    alwaysKeptIn(subject) {
        const { object, undecrypted = [] } = subject.manifest;
        return [
            ...this.rulesFor(subject).map((rule) => patternOf(rule, object)),
            ...generatedIn(subject).filter((path) => !isPodAnnotation(path)),
            ...undecrypted.filter((path) => path.length > 0),
        ];
    }
    rulesFor({ id, manifest }) {
        const fits = (rule) => (rule.kind ?? id.kind).toLowerCase() === id.kind.toLowerCase() && (this.nameTests.get(rule)?.(id.name) ?? true);
        return manifest.file.set.keepLive.filter(fits);
    }
    /** A generated annotation of a pod template is mostly a checksum, which must change when the set's configuration does. */
    configurationChanges({ manifest }) {
        const changes = (other) => {
            if (other.unreadable !== undefined)
                return false;
            if (other.live === undefined)
                return true;
            const wanted = (0,kept_fields/* keepingLive */.K)(other.manifest.object, other.live, this.alwaysKeptIn(other));
            return ['data', 'binaryData'].some((field) => dataChanges(field, wanted, other));
        };
        return this.subjects
            .filter((other) => other.manifest.file.set === manifest.file.set && other.manifest.hook === undefined)
            .some((other) => (0,kinds/* isType */.Xj)(other.id, 'ConfigMap', 'Secret') && changes(other));
    }
}
/** Puts the live words into the texts that are generated only in part, so that the rest of each is applied like any other value. */
function withGeneratedWordsKept(subject, secrets) {
    const { manifest, live } = subject;
    if (live === undefined || !manifest.generatedTexts?.length)
        return subject;
    let { object, generated = [] } = manifest;
    for (const text of manifest.generatedTexts) {
        const merged = (0,generated_text/* carryOver */.YY)(text, (0,json/* dig */.rO)((0,kept_fields/* keepingLive */.K)(object, live, [text.path]), ...text.path));
        if (merged === undefined)
            continue;
        for (const word of merged.carried)
            if (secrets.holds(text.renders[0]))
                secrets.add(word);
        object = (0,json/* replaceAt */._D)(object, text.path, merged.value);
        generated = generated.filter((path) => String(path) !== String(text.path));
    }
    return { ...subject, manifest: { ...manifest, object, generated } };
}
/** A live value that stands in for a generated one is secret if the generated one is. An undecrypted field is hidden by its path. */
function learnKeptSecrets({ manifest }, wanted, secrets) {
    const { object, generated = [] } = manifest;
    const isSecretAt = (path) => (0,kept_fields/* valuesAt */.I)(object, path).some((value) => [...(0,json/* textsIn */.Ej)(value)].some((text) => secrets.holds(text)));
    for (const path of generated.filter(isSecretAt)) {
        for (const value of (0,kept_fields/* valuesAt */.I)(wanted, path))
            if (typeof value === 'string' && !(0,kinds/* isSecret */.$f)(object))
                secrets.add(value);
    }
}
async function nameTestOf({ name = '*' }) {
    if (name === '*')
        return () => true;
    return /[*?[{]/.test(name) ? (await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(334)]).then(__webpack_require__.bind(__webpack_require__, 3334))).globMatcher(name) : (actual) => actual === name;
}
/** A Secret's `stringData` has become `data` by now. */
function patternOf({ path }, object) {
    return (0,kinds/* isSecret */.$f)(object) && path[0] === 'stringData' ? ['data', ...path.slice(1)] : path;
}
function generatedIn({ manifest }) {
    return (manifest.generated ?? []).filter((path) => path.join('.') !== 'metadata.name');
}
function isPodAnnotation(path) {
    return path.join('.').includes('template.metadata.annotations');
}
function dataChanges(field, wanted, { live = {}, manifest }) {
    const keys = Object.keys({
        ...(0,json/* objectAt */.lJ)((0,ownership/* appliedFields */.fq)(live, manifest.args.managers), field),
        ...(0,json/* objectAt */.lJ)(wanted, field),
    });
    return keys.some((key) => !(0,json/* isEqual */.n4)((0,json/* own */.ZV)((0,json/* own */.ZV)(wanted, field), key), (0,json/* own */.ZV)((0,json/* own */.ZV)(live, field), key)));
}

;// CONCATENATED MODULE: ./src/cluster/plan/examine.ts











/** Decides how each rendered object would be written, given the live one. */
async function examine(read, settings, context) {
    const { verb, serverSide, forceConflicts } = settings;
    const { secrets } = context;
    const subjects = read.map((subject) => withGeneratedWordsKept({ ...subject, rendered: subject.manifest }, secrets));
    const rules = await KeepRules.of(subjects, settings.keepLive);
    const autoscaled = await findAutoscaled(subjects, new lookups/* Lookups */.EF((0,entry/* planningDeadline */.gR)(context)));
    const examined = subjects.map((subject) => {
        const policy = {
            // A chart's hook is always applied, also by `create` and `replace`.
            verb: subject.manifest.hook === undefined ? verb : 'apply',
            serverSide,
            forceConflicts,
            kept: rules.patternsFor(subject),
            isAutoscaled: autoscaled.has(subject),
        };
        return { ...subject, intent: (0,intent/* intentOf */.o)(subject, subject.live, policy) };
    });
    for (const subject of examined)
        if (subject.live !== undefined)
            learnKeptSecrets(subject, subject.intent.wanted, secrets);
    const notices = [
        ...rules.unusedRuleNotices(settings),
        ...examined.flatMap((subject) => replicasNotice(subject) ?? []),
    ];
    for (const notice of notices)
        context.warn(notice);
    return examined;
}
async function readLiveObjects(placed, context) {
    const { secrets, warn, log } = context;
    log.progress('Reading the live objects');
    const mayExist = placed.filter(({ manifest }) => !(0,identity/* hasGeneratedName */.HO)(manifest.object) && !(0,entry/* isUnidentified */.hX)(manifest));
    const states = await (0,read/* readLive */.p9)(mayExist, (0,entry/* planningDeadline */.gR)(context), (target, text) => (0,cluster_target/* warnOfServer */.H)(target, warn)(text));
    (0,read/* checkReadable */.ro)(states);
    const objects = [...states.values()].flatMap(({ live }) => (live ? [live] : []));
    // A Secret's live data must be masked as well as its rendered data.
    (0,secret_data/* learnSecretData */.pM)([...objects, ...objects.filter(kinds/* isSecret */.$f).map((secret) => (0,live/* lastApplied */.EY)(secret) ?? {})], secrets);
    return placed.map((subject) => ({ ...subject, ...states.get(subject) }));
}


/***/ }),

/***/ 9863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ intentOf),
  t: () => (/* binding */ writeOf)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/kubernetes/marks.ts
var marks = __webpack_require__(2842);
// EXTERNAL MODULE: ./src/kubernetes/prediction/assigned.ts
var assigned = __webpack_require__(4570);
// EXTERNAL MODULE: ./src/cluster/api/write-flags.ts
var write_flags = __webpack_require__(644);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/cluster/api/write.ts
var write = __webpack_require__(5170);
;// CONCATENATED MODULE: ./src/cluster/plan/ambiguous-lists.ts
// A client-side patch tells the items of a list apart by one field, such as `port`. Where two items share its value
// (53/TCP and 53/UDP), the patch loses one or removes both, and reports success.



const POD_LISTS = { hostAliases: 'ip', imagePullSecrets: 'name', topologySpreadConstraints: 'topologyKey' };
const CONTAINER_LISTS = { ports: 'containerPort', env: 'name' };
/** The lists that a patch from `record` to `wanted` would merge wrongly into `live`. */
function ambiguousLists(id, wanted, live, record) {
    return candidatesIn(id, wanted).flatMap(([path, mergeKey]) => {
        const [ofWanted = [], ofLive = [], ofRecord = []] = [wanted, live, record].map((object) => (0,write/* listAtPath */.p)(object, path));
        const repeats = (list) => new Set(list.map((item) => (0,json/* own */.ZV)(item, mergeKey))).size < list.length;
        const isMerged = ofLive.length > 0 && ofWanted.length + ofRecord.length > 0;
        return isMerged && [ofWanted, ofLive, ofRecord].some(repeats) ? [path] : [];
    });
}
function candidatesIn(id, wanted) {
    if ((0,kinds/* isType */.Xj)(id, 'Service'))
        return [[['spec', 'ports'], 'port']];
    const podSpec = (0,kinds/* podSpecPathOf */.D9)(id);
    if (podSpec === undefined)
        return [];
    const under = (parent, lists) => Object.entries(lists).map(([list, mergeKey]) => [[...parent, list], mergeKey]);
    const ofContainers = ['containers', 'initContainers'].flatMap((field) => (0,json/* listAt */.gT)(wanted, ...podSpec, field).flatMap((container) => under([...podSpec, field, { name: (0,json/* textAt */.$6)(container, 'name') ?? '' }], CONTAINER_LISTS)));
    return [...under(podSpec, POD_LISTS), ...ofContainers];
}

// EXTERNAL MODULE: ./src/cluster/plan/displaced-ports.ts
var displaced_ports = __webpack_require__(2232);
// EXTERNAL MODULE: ./src/kubernetes/ownership.ts
var ownership = __webpack_require__(9657);
;// CONCATENATED MODULE: ./src/cluster/plan/handover.ts
// An apply removes the fields that the last one set and the manifest now lacks. It learns of them from a record: the
// last-applied annotation client-side, the field managers server-side. A handover corrects that record first, when
// another way of applying wrote it, when a field is to be left to someone else, or when a port is in the way.





const RECORD_FIELD = ['metadata', 'annotations', kubernetes_live/* LAST_APPLIED */.jS];
const REPLICAS = ['spec', 'replicas'];
/** Helm's label and annotations stay, so that a release can go back to Helm. */
const HELM_METADATA = [
    ['metadata', 'annotations', 'meta.helm.sh/release-name'],
    ['metadata', 'annotations', 'meta.helm.sh/release-namespace'],
    ['metadata', 'labels', 'app.kubernetes.io/managed-by'],
];
/** Gives undefined when the record needs no correction. */
function handoverOf(live, settings) {
    const handover = settings.serverSide ? toServerSide(live, settings) : toClientSide(live, settings);
    if (settings.displaced.length === 0)
        return handover;
    const before = handover ?? { live, record: (0,kubernetes_live/* lastApplied */.EY)(live) ?? {}, adopted: [] };
    const after = settings.displaced.reduce((earlier, port) => (settings.serverSide ? owningPort(earlier, port, settings) : recordingPort(earlier, port)), before);
    return after === before ? handover : after;
}
function recordingPort(handover, port) {
    const record = (0,displaced_ports/* recordWithPort */.X6)(handover.record, port);
    return record === handover.record ? handover : { ...handover, live: withRecord(handover.live, record), record };
}
/** A port that a controller has set is a conflict like any other field, so only force takes it. */
function owningPort(handover, port, { managers, forceConflicts }) {
    const { live } = handover;
    const steps = (0,displaced_ports/* ownershipStepsOf */._A)(port);
    const all = (0,ownership/* managersOf */.iC)(live);
    const ours = all.find((manager) => (0,ownership/* isOurApply */.TO)(manager, managers));
    const owners = all.filter((manager) => manager !== ours && (0,json/* dig */.rO)(manager, 'fieldsV1', ...steps) !== undefined);
    const [owner] = owners;
    if (owner === undefined)
        return handover;
    if (!forceConflicts && !owners.every((manager) => (0,ownership/* isDeployer */.$X)(manager, managers)))
        return handover;
    const taken = owners.map((manager) => steps.reduceRight((branch, step) => ({ [step]: branch }), (0,json/* objectAt */.lJ)(manager, 'fieldsV1', ...steps)));
    const others = (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').flatMap((manager) => {
        if (manager === ours)
            return [];
        if (!(0,json/* isObject */.Gv)(manager) || !owners.includes(manager))
            return [manager];
        const rest = (0,ownership/* withoutBranch */.tD)((0,json/* objectAt */.lJ)(manager, 'fieldsV1'), steps);
        return Object.keys(rest).length === 0 ? [] : [{ ...manager, fieldsV1: rest }];
    });
    const fieldsV1 = (0,ownership/* unionOfFields */.iA)([(0,json/* objectAt */.lJ)(ours, 'fieldsV1'), ...taken]);
    const managedFields = [...others, { ...(ours ?? owner), manager: managers.serverSide, operation: 'Apply', fieldsV1 }];
    return { ...handover, live: withMetadata(live, { managedFields }) };
}
function toClientSide(live, settings) {
    const recorded = (0,kubernetes_live/* lastApplied */.EY)(live);
    const earlier = (0,ownership/* managersOf */.iC)(live).filter((manager) => (0,ownership/* isOurApply */.TO)(manager, settings.managers) || isAdoptedHelm(manager, settings));
    if (recorded === undefined && earlier.length === 0)
        return undefined;
    // A key that was applied as `stringData` is removed only if the record has it in `data`.
    const whole = recorded === undefined ? recordFrom(live, fieldsOf(earlier, live, settings)) : (0,kinds/* foldStringData */.DM)(recorded);
    const dropsReplicas = settings.leavesReplicas && Object.hasOwn((0,json/* objectAt */.lJ)(whole, 'spec'), 'replicas');
    const record = dropsReplicas ? { ...whole, spec: (0,json/* without */.FF)((0,json/* objectAt */.lJ)(whole, 'spec'), 'replicas') } : whole;
    return record === recorded ? undefined : { live: withRecord(live, record), record, adopted: [] };
}
function toServerSide(live, settings) {
    const isAdopted = (manager) => isAdoptedHelm(manager, settings) ||
        (0,ownership/* isOurUpdate */.GC)(manager, settings.managers) ||
        ((0,json/* own */.ZV)(manager, 'operation') === 'Update' && (0,ownership/* wroteLastApplied */.jy)(manager));
    const adopted = (0,ownership/* managersOf */.iC)(live).filter(isAdopted);
    const ours = (0,ownership/* managersOf */.iC)(live).filter((manager) => (0,ownership/* isOurApply */.TO)(manager, settings.managers));
    const [latest] = [...ours, ...adopted];
    const fields = fieldsOf([...ours, ...adopted], live, settings);
    if (latest === undefined)
        return undefined;
    if (adopted.length === 0 && (0,json/* isEqual */.n4)(fields, (0,ownership/* withoutField */.Hr)((0,json/* objectAt */.lJ)(latest, 'fieldsV1'), RECORD_FIELD))) {
        return undefined;
    }
    const others = (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').filter((manager) => !(0,json/* isObject */.Gv)(manager) || ![...ours, ...adopted].includes(manager));
    const entry = (manager, fieldsV1) => ({
        ...latest,
        manager,
        operation: 'Apply',
        fieldsV1,
    });
    // As with kubectl, the annotation gets a manager of its own. The server keeps it current, which permits moving back.
    const annotationOwner = adopted.some((manager) => (0,ownership/* wroteLastApplied */.jy)(manager))
        ? [entry('kubectl-last-applied', { 'f:metadata': { 'f:annotations': { [`f:${kubernetes_live/* LAST_APPLIED */.jS}`]: {} } } })]
        : [];
    const managedFields = [
        ...others.filter((manager) => annotationOwner.length === 0 || (0,json/* own */.ZV)(manager, 'manager') !== 'kubectl-last-applied'),
        entry(settings.managers.serverSide, fields),
        ...annotationOwner,
    ];
    return {
        live: withMetadata(live, { managedFields }),
        // The annotation is the better record: the manager of an update also owns the defaults, which nobody applied.
        record: toClientSide(live, settings)?.record ?? (0,kubernetes_live/* lastApplied */.EY)(live) ?? recordFrom(live, fields),
        adopted: adopted.map((manager) => (0,json/* textAt */.$6)(manager, 'manager') ?? ''),
    };
}
function isAdoptedHelm(manager, { adoptsHelm }) {
    return adoptsHelm && (0,json/* own */.ZV)(manager, 'manager') === 'helm';
}
/** What these managers own, without the fields that an apply must not remove. */
function fieldsOf(managers, live, settings) {
    const trees = managers.flatMap((manager) => {
        const whole = (0,json/* objectAt */.lJ)(manager, 'fieldsV1');
        const tree = (isAdoptedHelm(manager, settings) ? HELM_METADATA : []).reduce(ownership/* withoutField */.Hr, whole);
        const written = (0,kinds/* isSecret */.$f)(live) ? (0,json/* own */.ZV)(tree, 'f:stringData') : undefined;
        return written === undefined ? [tree] : [(0,json/* without */.FF)(tree, 'f:stringData'), { 'f:data': written }];
    });
    return [RECORD_FIELD, ...(settings.leavesReplicas ? [REPLICAS] : [])].reduce(ownership/* withoutField */.Hr, (0,ownership/* unionOfFields */.iA)(trees));
}
function recordFrom(live, fields) {
    const record = Object.keys(fields).length === 0 ? {} : (0,json/* objectAt */.lJ)((0,ownership/* extractFields */.RP)(live, fields));
    return (0,json/* without */.FF)(record, 'status');
}
function withRecord(live, record) {
    const annotations = { ...(0,json/* objectAt */.lJ)(live, 'metadata', 'annotations'), [kubernetes_live/* LAST_APPLIED */.jS]: (0,json/* stringifyJson */.sd)(record) };
    return withMetadata(live, { annotations });
}
function withMetadata(live, fields) {
    return { ...live, metadata: { ...(0,json/* objectAt */.lJ)(live, 'metadata'), ...fields } };
}

// EXTERNAL MODULE: ./src/cluster/plan/kept-fields.ts
var kept_fields = __webpack_require__(3102);
;// CONCATENATED MODULE: ./src/cluster/plan/intent.ts










/** The server's limit for all annotations of an object, less some room for what it adds itself. */
const MAX_ANNOTATION_BYTES = 256 * 1024 - 512;
function intentOf({ id, manifest }, live, policy) {
    const rendered = (0,kubernetes_live/* inNamespace */.d2)(manifest.object, id);
    const kept = live === undefined ? rendered : (0,assigned/* withAggregatedRules */.t7)((0,kept_fields/* keepingLive */.K)(rendered, live, policy.kept), live);
    const wanted = (0,marks/* withMarks */.T$)(kept, policy.marks);
    // `apply` cannot make up a name.
    const verb = (0,identity/* hasGeneratedName */.HO)(wanted) ? 'create' : policy.verb;
    const isAsked = policy.serverSide || manifest.args.serverSide;
    const isTooLarge = !isAsked && annotationBytes(wanted, live) > MAX_ANNOTATION_BYTES;
    const serverSide = isAsked || isTooLarge;
    // Client-side apply overwrites what others have set, and an object's size must not change that.
    const forceConflicts = policy.forceConflicts || (0,write_flags/* forcesConflicts */.Q7)(manifest.args) || isTooLarge;
    const intent = { policy, verb, wanted, serverSide, forceConflicts, isTooLarge, replacedLists: [] };
    if (live === undefined || verb !== 'apply')
        return intent;
    const handover = handoverOf(live, {
        serverSide,
        managers: manifest.args.managers,
        adoptsHelm: manifest.isFromChart === true,
        leavesReplicas: policy.isAutoscaled && (0,json/* dig */.rO)(wanted, 'spec', 'replicas') === undefined,
        displaced: (0,displaced_ports/* displacedPorts */.c4)(id, wanted, live, { serverSide }),
        forceConflicts,
    });
    const replacedLists = serverSide ? [] : ambiguousLists(id, wanted, live, handover?.record ?? (0,kubernetes_live/* lastApplied */.EY)(live));
    return { ...intent, handover, replacedLists };
}
function writeOf(placed, intent, { live, unreadable }) {
    const { manifest } = placed;
    const id = inServedScope(placed);
    const { verb, wanted, serverSide, forceConflicts, replacedLists } = intent;
    return {
        verb,
        id,
        object: id === placed.id ? wanted : (0,kubernetes_live/* inNamespace */.d2)(wanted, id),
        args: manifest.args,
        serverSide,
        forceConflicts,
        live: unreadable === undefined ? (live ?? null) : undefined,
        replacedLists,
    };
}
/** The plan has to guess the scope of a kind that is not served yet. By the time of the write, the server tells. */
function inServedScope({ id, cluster }) {
    const namespaced = cluster.api.discovery.nearest(id)?.namespaced;
    if (namespaced === undefined || namespaced === (id.namespace !== undefined))
        return id;
    return { ...id, namespace: namespaced ? cluster.context.namespace : undefined };
}
function annotationBytes(wanted, live) {
    const record = (0,json/* stringifyJson */.sd)(wanted);
    // Go's JSON writes each of these as six characters.
    const escapes = 5 * (record.match(/[<>&]/g)?.length ?? 0);
    const annotations = { ...(0,json/* objectAt */.lJ)(live, 'metadata', 'annotations'), ...(0,json/* objectAt */.lJ)(wanted, 'metadata', 'annotations') };
    const texts = Object.entries({ ...annotations, [kubernetes_live/* LAST_APPLIED */.jS]: record }).flat();
    return texts.reduce((total, text) => total + Buffer.byteLength(String(text)), escapes);
}


/***/ }),

/***/ 5757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  td: () => (/* binding */ dryRunUnavailableReason),
  S4: () => (/* binding */ judge),
  vJ: () => (/* binding */ judgeCreation),
  uz: () => (/* binding */ liveWarnings),
  IZ: () => (/* binding */ planWithoutDryRun),
  UD: () => (/* binding */ recreate),
  pf: () => (/* binding */ refusedAsUndecodable)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/compare.ts
var compare = __webpack_require__(6847);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/kubernetes/ownership.ts
var ownership = __webpack_require__(9657);
// EXTERNAL MODULE: ./src/kubernetes/prediction/assigned.ts
var assigned = __webpack_require__(4570);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
// EXTERNAL MODULE: ./src/cluster/plan/local.ts + 8 modules
var local = __webpack_require__(3403);
;// CONCATENATED MODULE: ./src/cluster/plan/as-applied.ts
// Evidence that an apply would change nothing, which spares an object its dry run. In any doubt there is none.






/** Whether the live object has every value of the manifest, and the last apply set the same fields. */
function isAsApplied(subject, live) {
    const { wanted, handover, serverSide } = subject.intent;
    if (handover !== undefined || !(0,compare/* holdsAll */.mA)(live, wanted))
        return false;
    // Another manager may have added a field to a list that a client-side apply replaces.
    if (isRecorded(live, wanted) && (0,ownership/* managersOf */.iC)(live).every(ownership/* wroteLastApplied */.jy))
        return true;
    return serverSide && isOwnedAsWanted(subject, live);
}
/** Whether the last-applied annotation is this manifest. kubectl adds empty annotations to it. */
function isRecorded(live, wanted) {
    const normal = (object) => ({
        ...object,
        metadata: { ...(0,json/* objectAt */.lJ)(object, 'metadata'), annotations: (0,json/* objectAt */.lJ)(object, 'metadata', 'annotations') },
    });
    const recorded = (0,kubernetes_live/* lastApplied */.EY)(live);
    return recorded !== undefined && (0,json/* isEqual */.n4)(normal(recorded), normal(wanted));
}
/** Whoever changes or removes a field takes it from us, so what we still own is what we last applied. */
function isOwnedAsWanted(subject, live) {
    const { id, manifest, intent } = subject;
    const ours = (0,ownership/* managersOf */.iC)(live).find((manager) => (0,ownership/* isOurApply */.TO)(manager, manifest.args.managers));
    // The fields of another API version may have other names.
    if (ours !== undefined && ours.apiVersion !== id.apiVersion)
        return false;
    const paths = (0,ownership/* valuesOwnedWhole */.Nf)((0,json/* objectAt */.lJ)(ours, 'fieldsV1'), ownablePartOf(intent.wanted), live);
    if (paths === undefined)
        return false;
    if (paths.every((path) => (0,json/* isEqual */.n4)((0,json/* dig */.rO)(intent.wanted, ...path), (0,json/* dig */.rO)(live, ...path))))
        return true;
    // What an atomic value holds beyond the manifest is a default, or else a field that the manifest has just lost.
    return (0,kinds/* isBuiltIn */.qi)(id) && (0,compare/* sameContent */.Cm)(live, (0,local/* predictLocally */.ep)(subject).after);
}
/** No manager owns an object's identity, nor the empty fields that generated manifests have. */
function ownablePartOf(wanted) {
    const metadata = (0,json/* without */.FF)((0,json/* objectAt */.lJ)(wanted, 'metadata'), 'name', 'namespace', 'creationTimestamp');
    const content = (0,json/* without */.FF)(wanted, 'apiVersion', 'kind', 'metadata', ...((0,json/* isEqual */.n4)(wanted.status, {}) ? ['status'] : []));
    return Object.keys(metadata).length === 0 ? content : { ...content, metadata };
}

// EXTERNAL MODULE: ./src/cluster/plan/entry.ts
var entry = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/cluster/plan/recreation.ts
var recreation = __webpack_require__(5722);
// EXTERNAL MODULE: ./src/cluster/plan/refusal.ts
var refusal = __webpack_require__(908);
// EXTERNAL MODULE: ./src/cluster/plan/schema-check.ts
var schema_check = __webpack_require__(3684);
;// CONCATENATED MODULE: ./src/cluster/plan/judge.ts
// Turns what is known of an object into its entry in the plan. Nothing here asks the server.














const UNDECRYPTED = 'it depends on a value that could not be decrypted';
/** The entry of an object that needs no dry run. In any doubt there is none, and the server is asked. */
function planWithoutDryRun(subject, isReview) {
    const { id, manifest, live, intent, unreadable } = subject;
    const { namespace } = manifest.args;
    if ((0,entry/* isUnidentified */.hX)(manifest))
        return { ...subject, action: 'unknown', reason: UNDECRYPTED, write: false };
    if (namespace !== undefined && (id.namespace ?? namespace) !== namespace) {
        return (0,refusal/* refused */.J5)(subject, `its namespace differs from --namespace=${namespace} in the set's "args"`);
    }
    if (unreadable !== undefined)
        return isReview ? notCompared(subject) : undefined;
    if (intent.verb === 'create' && live !== undefined)
        return (0,refusal/* refused */.J5)(subject, 'it already exists; "apply" would update it');
    if (intent.verb === 'replace' && live === undefined)
        return (0,refusal/* refused */.J5)(subject, 'it does not exist; "apply" would create it');
    if (intent.verb !== 'apply' || live === undefined)
        return undefined;
    if ((0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ) && (0,kubernetes_live/* hasCondition */.ED)(live, 'Failed'))
        return recreate(subject, 'the Job failed, so it runs again');
    return isAsApplied(subject, live) ? { ...subject, action: 'unchanged', write: false } : undefined;
}
/** What a user should know of an object's live state. */
function liveWarnings({ id, manifest, live, unreadable }) {
    const states = [
        unreadable && `was not compared: ${unreadable.message}`,
        (0,json/* dig */.rO)(live, 'metadata', 'deletionTimestamp') && 'is being deleted. Run again when it is gone.',
    ];
    return states.flatMap((state) => state ? [{ message: `${(0,identity/* describeId */.p4)(id)} ${state}`, at: manifest.at, set: manifest.set }] : []);
}
/** Makes an entry of the server's answer to a dry run. */
function judge(subject, answer, facts) {
    if (!(answer instanceof errors/* ApiError */.hD))
        return accepted(subject, answer, facts);
    const obstacle = facts.obstacleOf(answer, subject);
    if (obstacle !== undefined)
        return { ...planLocally(subject, obstacle, facts), dependent: true };
    const unchecked = dryRunUnavailableReason(answer, facts.isReview) ?? standInReason(subject, answer);
    if (unchecked !== undefined)
        return planLocally(subject, unchecked, facts);
    if (answer.is('forbidden'))
        return unchangedWithoutRights(subject, facts) ?? (0,refusal/* refused */.J5)(subject, answer);
    const undecodable = (0,refusal/* namesNoField */.CY)(answer) ? refusedAsUndecodable(subject, facts.schemas, answer) : undefined;
    return undecodable ?? refusedOrRecreated(subject, answer, facts);
}
/** An object that is as rendered needs no write, and so no right to one. An administrator's Namespace is often such. */
function unchangedWithoutRights(subject, facts) {
    if (subject.intent.verb !== 'apply')
        return undefined;
    const entry = planLocally(subject, 'the credentials may not write it', facts);
    return entry.action === 'unchanged' ? { ...entry, write: false } : undefined;
}
/** Revises the entries of a hook, or of an object that is deleted first, by the dry run of creating it. */
function judgeCreation(subject, entries, error, facts) {
    const { isReview, obstacleOf, schemas } = facts;
    const unchecked = dryRunUnavailableReason(error, isReview) ?? standInReason(subject, error) ?? obstacleOf(error, subject);
    if (unchecked === undefined && isCausedByOldObject(error))
        return [...entries];
    const undecodable = unchecked !== undefined || (0,refusal/* namesNoField */.CY)(error) ? refusedAsUndecodable(subject, schemas, error) : undefined;
    if (undecodable === undefined && unchecked !== undefined)
        return entries.map((entry) => ({ ...entry, unchecked }));
    return [undecodable ?? (0,refusal/* refused */.J5)(subject, error)];
}
/** An `error` entry, if the object has a value of the wrong type or an unknown field. */
function refusedAsUndecodable(subject, schemas, answer) {
    const problem = (0,schema_check/* undecodableFields */.iG)(subject, schemas);
    if (problem === undefined)
        return undefined;
    // People search for the server's words, but those may quote the value.
    const mayQuoteSecret = (0,kinds/* isSecret */.$f)(subject.manifest.object) || Boolean(subject.manifest.secretFields?.length);
    const quotation = answer?.code === 400 && !mayQuoteSecret ? `\nThe server says: ${answer.message}` : '';
    return { ...subject, action: 'error', error: { ...problem, message: problem.message + quotation }, write: false };
}
/** An update that is refused for what the live object holds comes with its diff, which shows a reviewer why. */
function refusedOrRecreated(subject, error, { schemas, unstartedJobs }) {
    if (subject.live === undefined || !error.is('invalid', 'field-conflict') || (0,refusal/* namesNoField */.CY)(error))
        return (0,refusal/* refused */.J5)(subject, error);
    const schema = schemas.byObject.get(subject);
    const prediction = (0,local/* predictLocally */.ep)(subject, schema);
    // A CRD's author chooses the words of a refusal, so only the CRD's rules tell whether the field is immutable.
    const byRule = schema?.isBuiltIn === false && error.is('invalid') ? (0,local/* predictRefusal */.KP)(subject, prediction, schema) : undefined;
    const isImmutableField = (0,refusal/* isImmutable */.t3)(error) || (byRule !== undefined && (0,refusal/* isImmutable */.t3)(byRule));
    const reason = isImmutableField ? (0,recreation/* recreationReason */.nJ)(subject, unstartedJobs.has(subject)) : undefined;
    if (reason !== undefined)
        return { ...recreate(subject, reason, schema), ...(unstartedJobs.has(subject) && { runsAgain: true }) };
    const entry = (0,refusal/* refused */.J5)(subject, error, isImmutableField ? (0,refusal/* immutableHint */.sC)(subject) : undefined);
    return isImmutableField || error.is('field-conflict') ? { ...entry, after: prediction.after } : entry;
}
/** Whether creating an object is refused only for as long as the one that it replaces exists. */
function isCausedByOldObject(error) {
    return (error.is('already-exists') ||
        (0,refusal/* isAllocated */.m$)(error) ||
        (error.is('refused') && error.detail.startsWith('exceeded quota')) ||
        // ingress-nginx's webhook: host "a" and path "/" is already defined in ingress ...
        (error.is('denied') && /and path .* is already defined/.test(error.message)));
}
/** Why the server could not check the object. Gives undefined for a refusal that is about the object itself. */
function dryRunUnavailableReason(error, isReview) {
    if (error.is('webhook-down'))
        return 'a webhook does not answer';
    if (error.is('dry-run-unsupported'))
        return 'a webhook takes no dry runs';
    return error.is('forbidden') && isReview ? 'the credentials are read-only' : undefined;
}
/** Without the SOPS key, the server is shown stand-ins, which it may well refuse. */
function standInReason({ manifest }, error) {
    return manifest.undecrypted?.length && error.is('invalid', 'refused', 'denied') ? UNDECRYPTED : undefined;
}
function accepted(subject, result, { schemas }) {
    const { live, intent, unreadable, cluster } = subject;
    if (unreadable !== undefined)
        return notCompared(subject);
    // The dry run's new object holds made-up values (a UID, an address), so the manifest is shown.
    if (live === undefined)
        return { ...subject, action: 'create', after: intent.wanted, write: true };
    const missedHandover = intent.handover !== undefined && (intent.serverSide || !cluster.api.isRelayed);
    const whole = missedHandover ? (0,local/* afterHandover */.iF)(subject, result, schemas.byObject.get(subject)) : result;
    const after = (0,assigned/* withoutMadeUpValues */.nn)(whole, live, intent.wanted);
    if (!(0,compare/* sameContent */.Cm)(live, after))
        return { ...subject, action: 'update', after, write: true };
    const recordOf = (object) => intent.serverSide
        ? String((0,ownership/* managersOf */.iC)(object)
            .map((manager) => (0,json/* canonical */.$N)((0,json/* without */.FF)(manager, 'time')))
            .sort())
        : (0,json/* canonical */.$N)((0,kubernetes_live/* lastApplied */.EY)(object));
    return {
        ...subject,
        action: 'unchanged',
        write: intent.handover !== undefined || recordOf(live) !== recordOf(result),
    };
}
function planLocally(subject, unchecked, facts) {
    const { live, intent, unreadable } = subject;
    if (unreadable !== undefined)
        return notCompared(subject);
    const schema = facts.schemas.byObject.get(subject);
    const prediction = (0,local/* predictLocally */.ep)(subject, schema);
    const error = (0,schema_check/* schemaError */.g$)(subject, prediction, facts.schemas);
    if (error !== undefined)
        return { ...subject, action: 'error', error, unchecked, write: false };
    if (live === undefined)
        return { ...subject, action: 'create', after: intent.wanted, unchecked, write: true };
    const refusal = (0,local/* predictRefusal */.KP)(subject, prediction, schema);
    if (refusal !== undefined)
        return { ...refusedOrRecreated(subject, refusal, facts), unchecked };
    const { after } = prediction;
    if (!(0,compare/* sameContent */.Cm)(live, after))
        return { ...subject, action: 'update', after, unchecked, write: true };
    return { ...subject, action: 'unchanged', unchecked, write: !isRecorded(live, intent.wanted) };
}
function notCompared(subject) {
    return { ...subject, action: 'unknown', reason: subject.unreadable?.message, write: true };
}
function recreate(subject, reason, schema) {
    const runsAgain = (0,kinds/* isType */.Xj)(subject.id, kinds/* JOB */.cJ) && (0,recreation/* isIdle */.xB)(subject.live);
    // The manifest is laid over the live object, so that the diff shows what the template changes and not every default.
    return {
        ...subject,
        action: 'recreate',
        after: (0,local/* predictLocally */.ep)(subject, schema).after,
        reason,
        runsAgain,
        write: true,
    };
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ valuesAt),
/* harmony export */   K: () => (/* binding */ keepingLive)
/* harmony export */ });
/* harmony import */ var _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4550);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(757);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4724);




/** `wanted`, with the live value of each field that a pattern matches. Where there is none, the rendered one stays. */
function keepingLive(wanted, live, patterns) {
    if (patterns.length === 0)
        return wanted;
    const source = (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutBookkeeping */ .Pr)(live);
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(patterns.reduce((kept, pattern) => keep(kept, source, pattern), wanted));
}
function keep(wanted, live, pattern) {
    const [step, ...rest] = pattern;
    if (step === undefined || live === undefined)
        return live ?? wanted;
    if (Array.isArray(live))
        return Array.isArray(wanted) ? keepInList(wanted, live, pattern) : wanted;
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(live) || (wanted !== undefined && wanted !== null && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(wanted)))
        return wanted;
    const kept = (step === _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_STEP */ .Cq ? Object.keys(live) : [String(step)]).flatMap((key) => {
        const value = keep((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(wanted, key), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(live, key), rest);
        return value === undefined ? [] : [[key, value]];
    });
    return kept.length === 0 ? wanted : { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(wanted), ...Object.fromEntries(kept) };
}
function keepInList(wanted, live, [step, ...rest]) {
    const counterparts = (0,_kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .counterpartsOf */ .KF)(wanted, live);
    const matches = matcher(step, wanted, live);
    const items = wanted.map((item, index) => (matches(index) ? (keep(item, counterparts[index], rest) ?? item) : item));
    if (rest.length > 0 || typeof step === 'number')
        return items;
    const matchesInLive = matcher(step, live, wanted);
    return [...items, ...live.filter((item, index) => !counterparts.includes(item) && matchesInLive(index))];
}
function matcher(step, list, others) {
    const labels = (0,_kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .labelsOf */ .PC)(list, others);
    // A number may be a port's label. It counts items only when no item has it as its label.
    const isLabel = typeof step === 'string' && labels.includes(step);
    return (index) => step === _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_STEP */ .Cq || (isLabel ? labels[index] === step : String(index) === String(step));
}
/** The values that the pattern matches in an object. */
function valuesAt(value, [step, ...rest]) {
    if (value === undefined || step === undefined)
        return value === undefined ? [] : [value];
    if (Array.isArray(value)) {
        const matches = matcher(step, value, []);
        return value.flatMap((item, index) => (matches(index) ? valuesAt(item, rest) : []));
    }
    const keys = step === _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_STEP */ .Cq ? Object.keys((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(value)) : [String(step)];
    return keys.flatMap((key) => valuesAt((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(value, key), rest));
}


/***/ }),

/***/ 3403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  iF: () => (/* binding */ afterHandover),
  yA: () => (/* binding */ fallbackSchema),
  ep: () => (/* binding */ predictLocally),
  KP: () => (/* binding */ predictRefusal)
});

// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __webpack_require__(4550);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/lists.ts
var lists = __webpack_require__(757);
// EXTERNAL MODULE: ./src/kubernetes/prediction/assigned.ts
var assigned = __webpack_require__(4570);
;// CONCATENATED MODULE: ./src/kubernetes/prediction/list-keys.ts

/** Names an item as `managedFields` does: `k:{"port":53,"protocol":"TCP"}`. An unset key has its default. */
function namingByKeys(keys, itemSchema) {
    return (item) => {
        const fields = keys.flatMap((key) => {
            const value = (0,json/* own */.ZV)(item, key) ?? itemSchema.field(key)?.keyword('default');
            return value === undefined ? [] : [[key, value]];
        });
        return `k:${(0,json/* canonical */.$N)(Object.fromEntries(fields))}`;
    };
}
/** Names an item of a set as `managedFields` does: `v:"example.com/finalizer"`. */
const namingByValue = (item) => `v:${(0,json/* canonical */.$N)(item)}`;
/** How the server tells the items of a list apart. An atomic list, which has one owner as a whole, has no naming. */
function serverNaming(schema) {
    const type = schema.text('x-kubernetes-list-type');
    if (type === 'map')
        return namingByKeys(schema.texts('x-kubernetes-list-map-keys'), schema.item);
    if (type === 'set')
        return namingByValue;
    // Older servers give some built-in lists only a patch strategy.
    if (type !== undefined || !schema.text('x-kubernetes-patch-strategy')?.includes('merge'))
        return undefined;
    return patchNaming(schema);
}
/** How a strategic merge patch tells the items of a list apart. */
function patchNaming(schema) {
    const mergeKey = schema.text('x-kubernetes-patch-merge-key');
    return mergeKey === undefined ? namingByValue : namingByKeys([mergeKey], schema.item);
}

;// CONCATENATED MODULE: ./src/kubernetes/prediction/immutable.ts





const SELECTOR = ['spec.selector'];
const SCHEDULING_FIELDS = 'nodeSelector affinity tolerations schedulingGates';
const inSpec = (names) => names.split(' ').map((name) => `spec.${name}`);
const when = (condition, fields) => (condition ? fields : []);
const immutableData = (live) => when(live.immutable === true, ['immutable', 'data', 'binaryData']);
/** For fields that can be set once: those of `fields` that `live` already has. */
const ifSet = (live, fields) => fields.filter((each) => (0,json/* dig */.rO)(live, ...pathOf(each)) !== undefined);
/** The paths of all fields of the map at `path`, except the `mutable` ones, which spaces separate. */
function fieldsBut(objects, path, mutable) {
    const keys = new Set(objects.flatMap((object) => Object.keys((0,json/* objectAt */.lJ)(object, ...pathOf(path)))));
    return [...keys].filter((key) => !mutable.split(' ').includes(key)).map((key) => `${path}.${key}`);
}
function podFieldsBut(objects, spec, mutable, inContainers) {
    const ofContainers = [`${spec}.containers`, `${spec}.initContainers`].flatMap((list) => {
        const [old = [], now = []] = objects.map((object) => (0,json/* listAt */.gT)(object, ...pathOf(list)));
        return old.length === now.length ? old.flatMap((_, i) => fieldsBut(objects, `${list}.${i}`, inContainers)) : [list];
    });
    return [...fieldsBut(objects, spec, `containers initContainers ${mutable}`), ...ofContainers];
}
/** `spec.containers.0.image` */
function pathOf(field) {
    return field.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}
/** OpenAPI does not say which fields of built-in kinds the server refuses to change. */
const BUILT_IN = {
    'Deployment.apps': SELECTOR,
    'DaemonSet.apps': SELECTOR,
    'ReplicaSet.apps': SELECTOR,
    'StatefulSet.apps': inSpec('selector serviceName podManagementPolicy volumeClaimTemplates'),
    'Job.batch': (live, after) => [
        ...inSpec('selector completionMode podFailurePolicy backoffLimitPerIndex managedBy successPolicy'),
        ...when((0,json/* dig */.rO)(live, 'spec', 'completionMode') !== 'Indexed', ['spec.completions']),
        // Where a suspended Job runs, and with what resources, may change until it has started.
        ...((0,json/* dig */.rO)(live, 'spec', 'suspend') === true && (0,json/* dig */.rO)(live, 'status', 'startTime') === undefined
            ? podFieldsBut([live, after], 'spec.template.spec', SCHEDULING_FIELDS, 'resources')
            : ['spec.template']),
    ],
    Pod: (live, after) => podFieldsBut([live, after], 'spec', 'tolerations schedulingGates activeDeadlineSeconds', 'image'),
    Service: (live, after) => {
        const specs = [(0,json/* objectAt */.lJ)(live, 'spec'), (0,json/* objectAt */.lJ)(after, 'spec')];
        const hasHealthCheck = (spec) => spec.healthCheckNodePort !== undefined;
        return [
            ...when(specs.every(assigned/* hasAddress */.hs), ['spec.clusterIP']),
            ...when(specs.every(assigned/* isLoadBalancer */.Zl), ['spec.loadBalancerClass']),
            ...when(specs.every(hasHealthCheck), ['spec.healthCheckNodePort']),
        ];
    },
    ConfigMap: immutableData,
    Secret: (live) => ['type', ...immutableData(live)],
    PersistentVolumeClaim: (live) => [
        ...inSpec('accessModes selector volumeMode dataSource dataSourceRef resources.limits'),
        ...ifSet(live, inSpec('storageClassName volumeName')),
        ...when((0,json/* dig */.rO)(live, 'status', 'phase') !== 'Bound', inSpec('resources.requests volumeAttributesClassName')),
    ],
    PersistentVolume: (live, after) => [
        ...fieldsBut([live, after], 'spec', 'accessModes capacity claimRef mountOptions nodeAffinity persistentVolumeReclaimPolicy storageClassName volumeAttributesClassName'),
        ...ifSet(live, ['spec.nodeAffinity']),
    ],
    ResourceQuota: ['spec.scopes'],
    'RoleBinding.rbac.authorization.k8s.io': ['roleRef'],
    'ClusterRoleBinding.rbac.authorization.k8s.io': ['roleRef'],
    'StorageClass.storage.k8s.io': ['provisioner', 'parameters', 'reclaimPolicy', 'volumeBindingMode'],
    'VolumeAttributesClass.storage.k8s.io': ['driverName', 'parameters'],
    'CSIDriver.storage.k8s.io': inSpec('attachRequired volumeLifecycleModes'),
    'PriorityClass.scheduling.k8s.io': ['value', 'preemptionPolicy'],
    'RuntimeClass.node.k8s.io': ['handler'],
    'IngressClass.networking.k8s.io': ['spec.controller'],
    'EndpointSlice.discovery.k8s.io': ['addressType'],
    'ResourceClaim.resource.k8s.io': ['spec'],
    'ResourceClaimTemplate.resource.k8s.io': ['spec'],
    'CustomResourceDefinition.apiextensions.k8s.io': inSpec('scope names.kind'),
};
/** `self == oldSelf`, `oldSelf.spec.size == self.spec.size` */
const UNCHANGED_RULE = /^\s*(?:self((?:\.\w+)*)\s*==\s*oldSelf\1|oldSelf((?:\.\w+)*)\s*==\s*self\2)\s*$/;
/** The fields in which `after` differs from `live`, although the server lets no update change them. */
function immutableChanges(live, after, schema) {
    if (!schema.isBuiltIn)
        return brokenRules(live, after, schema, []);
    const rule = BUILT_IN[(0,identity/* typeOf */.QP)((0,identity/* idOf */.TH)(live))] ?? [];
    return (typeof rule === 'function' ? rule(live, after) : rule)
        .map(pathOf)
        .filter((path) => !(0,json/* isEqual */.n4)((0,json/* dig */.rO)(live, ...path), (0,json/* dig */.rO)(after, ...path)));
}
/** The fields that break a CEL rule `self == oldSelf`. The server tests it only where both versions have a value. */
function brokenRules(live, after, schema, path) {
    if (live === undefined || after === undefined || live === after || schema === undefined)
        return [];
    const broken = (0,json/* listAt */.gT)(schema.keyword('x-kubernetes-validations')).flatMap((validation) => {
        const [matched, left, right] = UNCHANGED_RULE.exec((0,json/* textAt */.$6)(validation, 'rule') ?? '') ?? [];
        const field = (left ?? right ?? '').split('.').slice(1);
        const textOf = (value) => celText((0,json/* dig */.rO)(value, ...field), field.length === 0 ? schema : undefined);
        return matched !== undefined && textOf(live) !== textOf(after) ? [[...path, ...field]] : [];
    });
    if (broken.length > 0)
        return broken;
    if ((0,json/* isObject */.Gv)(after)) {
        return Object.keys(after).flatMap((key) => brokenRules((0,json/* own */.ZV)(live, key), after[key], schema.field(key), [...path, key]));
    }
    const naming = serverNaming(schema);
    if (!Array.isArray(after) || naming === undefined)
        return [];
    return (0,lists/* counterpartsOf */.KF)(after, (0,json/* listAt */.gT)(live), naming).flatMap((old, index) => brokenRules(old, after[index], schema.item, [...path, index]));
}
/** A text that is equal for values that CEL finds equal: it ignores the order of a set, and of a list with keys. */
function celText(value, schema) {
    const isUnordered = Array.isArray(value) && schema !== undefined && serverNaming(schema) !== undefined;
    return isUnordered ? String(value.map(json/* canonical */.$N).sort()) : (0,json/* canonical */.$N)(value);
}

// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/kubernetes/ownership.ts
var ownership = __webpack_require__(9657);
// EXTERNAL MODULE: ./src/kubernetes/compare.ts
var compare = __webpack_require__(6847);
// EXTERNAL MODULE: ./src/kubernetes/schema/schema.ts
var schema_schema = __webpack_require__(1263);
;// CONCATENATED MODULE: ./src/kubernetes/prediction/client-side.ts





/**
 * What client-side apply makes of `live`: values of `wanted` win, fields that only `previous` has go, and the rest
 * stays. A strategic merge patch merges some lists by a key; a JSON merge patch replaces every list.
 */
function mergeClientSide(live, wanted, previous, schema) {
    // kubectl has no Go types for CRDs and APIServices, so it patches them as it does custom resources.
    const isStrategic = schema.isBuiltIn && !['CustomResourceDefinition', 'APIService'].includes(schema.name);
    return mergeMaps(live, wanted, previous, isStrategic ? schema : schema_schema/* Schema */.S.ANY);
}
function merge(live, wanted, previous, schema) {
    if ((0,json/* isObject */.Gv)(wanted)) {
        return mergeMaps((0,json/* isObject */.Gv)(live) && !hasStrategy(schema, 'replace') ? live : {}, wanted, previous, schema);
    }
    if (!Array.isArray(wanted) || !Array.isArray(live) || !hasStrategy(schema, 'merge'))
        return wanted;
    return mergeLists(live, wanted, Array.isArray(previous) ? previous : [], schema);
}
function mergeMaps(live, wanted, previous, schema) {
    const merged = new Map(Object.entries(live).filter(([key]) => (0,json/* own */.ZV)(previous, key) === undefined));
    for (const [key, value] of Object.entries(wanted)) {
        if (value === null)
            merged.delete(key);
        else
            merged.set(key, merge((0,json/* own */.ZV)(live, key), value, (0,json/* own */.ZV)(previous, key), schema.field(key) ?? schema_schema/* Schema */.S.ANY));
    }
    return retainingKeys(Object.fromEntries(merged), wanted, schema);
}
function mergeLists(live, wanted, previous, schema) {
    const naming = patchNaming(schema);
    // A patch cannot tell items with one merge key apart, such as 53/TCP and 53/UDP, so a deploy replaces the list.
    if ([live, wanted, previous].some((list) => new Set(list.map(naming)).size < list.length))
        return wanted;
    const liveItems = (0,lists/* counterpartsOf */.KF)(wanted, live, naming);
    // kubectl sorts a live set of texts, such as finalizers, before it looks for a change of order.
    if (naming === namingByValue && (0,json/* isEqual */.n4)(live.toSorted(), wanted))
        return live;
    const previousItems = (0,lists/* counterpartsOf */.KF)(wanted, previous, naming);
    const ours = new Set([...wanted, ...previous].map(naming));
    const positions = new Map(live.map((item, index) => [naming(item), index]));
    const positionOf = (item) => positions.get(naming(item ?? null)) ?? -1;
    const foreign = live.filter((item) => !ours.has(naming(item)));
    // An item that someone else added stays in front of those of ours that it was in front of.
    const merged = [];
    wanted.forEach((item, index) => {
        while (foreign.length > 0 && positionOf(foreign[0]) < positionOf(item))
            merged.push(...foreign.splice(0, 1));
        merged.push(retainingKeys(merge(liveItems[index], item, previousItems[index], schema.item), item, schema));
    });
    return [...merged, ...foreign];
}
/** The `retainKeys` strategy: in a union, such as a volume's source, only the fields of the manifest stay. */
function retainingKeys(merged, wanted, schema) {
    if (!hasStrategy(schema, 'retainKeys') || !(0,json/* isObject */.Gv)(merged) || !(0,json/* isObject */.Gv)(wanted))
        return merged;
    if (Object.values(wanted).every((value) => value === null))
        return merged;
    return Object.fromEntries(Object.entries(merged).filter(([key]) => Object.hasOwn(wanted, key)));
}
function hasStrategy(schema, strategy) {
    return schema.text('x-kubernetes-patch-strategy')?.split(',').includes(strategy) ?? false;
}
/**
 * Client-side apply replaces most lists, and a webhook or a default unknown to us then fills in their items again.
 * A list that is applied as it was last time, and that nobody else has touched, will come out as it did last time.
 */
function withUnchangedLists(merged, { live, wanted, previous }, owners) {
    if ((0,json/* isObject */.Gv)(merged) && (0,json/* isObject */.Gv)(wanted)) {
        return (0,json/* mapValues */.LG)(merged, (value, key) => {
            const versions = { live: (0,json/* own */.ZV)(live, key), wanted: (0,json/* own */.ZV)(wanted, key), previous: (0,json/* own */.ZV)(previous, key) };
            return withUnchangedLists(value, versions, owners.below(`f:${key}`));
        });
    }
    if (!Array.isArray(wanted) || live === undefined)
        return merged;
    const { ours, theirs } = owners.ofAnyPart;
    return ours && !theirs && (0,json/* isEqual */.n4)(wanted, previous) && (0,compare/* holdsAll */.mA)(live, wanted) ? live : merged;
}

;// CONCATENATED MODULE: ./src/kubernetes/prediction/owners.ts

/** Who owns a value of a live object, or parts of it, by its `managedFields`. */
class Owners {
    managers;
    constructor(managers) {
        this.managers = managers;
    }
    static of(managedFields, isOurs) {
        return new Owners(managedFields.map((entry) => ({
            manager: (0,json/* textAt */.$6)(entry, 'manager') ?? '',
            isOurs: isOurs(entry),
            fields: withCanonicalKeys((0,json/* objectAt */.lJ)(entry, 'fieldsV1')),
        })));
    }
    /** The owners of a part of this value. `step` is a key of `fieldsV1`: `f:name`, `k:{…}` or `v:…`. */
    below(step) {
        return new Owners(this.managers.flatMap((entry) => {
            const fields = (0,json/* own */.ZV)(entry.fields, step);
            return (0,json/* isObject */.Gv)(fields) ? [{ ...entry, fields }] : [];
        }));
    }
    /** The names of the other managers. */
    get others() {
        return [...new Set(this.managers.filter(({ isOurs }) => !isOurs).map(({ manager }) => manager))];
    }
    get ofAnyPart() {
        return ownershipOf(this.managers);
    }
    get ofItself() {
        const ownsItself = ({ fields }) => Object.hasOwn(fields, '.') || Object.keys(fields).length === 0;
        return ownershipOf(this.managers.filter(ownsItself));
    }
}
function ownershipOf(managers) {
    return { ours: managers.some(({ isOurs }) => isOurs), theirs: managers.some(({ isOurs }) => !isOurs) };
}
/** Rewrites the JSON in item keys as `canonical` writes it, since the server escapes `<`, `>` and `&` there. */
function withCanonicalKeys(fields) {
    const canonicalKey = (step) => /^[kv]:/.test(step) ? step.slice(0, 2) + (0,json/* canonical */.$N)((0,json/* parseJson */.qF)(step.slice(2))) : step;
    const entries = Object.entries(fields);
    return Object.fromEntries(entries.map(([step, below]) => [canonicalKey(step), withCanonicalKeys((0,json/* objectAt */.lJ)(below))]));
}

;// CONCATENATED MODULE: ./src/kubernetes/prediction/server-side.ts







/** What server-side apply makes of `live`: `wanted` wins, and a field that only we owned goes if we drop it. */
function mergeServerSide(live, wanted, manager, schema) {
    const isOurs = (entry) => (0,json/* own */.ZV)(entry, 'manager') === manager && (0,json/* own */.ZV)(entry, 'operation') === 'Apply' && !(0,json/* own */.ZV)(entry, 'subresource');
    // Only the manager "kubectl" may change what the last client-side apply set without a conflict, whoever owns it.
    const recorded = manager === 'kubectl' ? (0,kubernetes_live/* lastApplied */.EY)(live) : undefined;
    const merger = new ServerSideMerger();
    const owners = Owners.of((0,json/* listAt */.gT)(live, 'metadata', 'managedFields'), isOurs);
    const merged = merger.maps(live, wanted, { path: [], schema, owners, recorded });
    return { merged, conflicts: merger.conflicts, refusedNulls: merger.refusedNulls };
}
class ServerSideMerger {
    conflicts = [];
    refusedNulls = [];
    maps(live, wanted, { path, schema, owners, recorded }) {
        const merged = new Map();
        for (const key of new Set([...Object.keys(live), ...Object.keys(wanted)])) {
            const at = {
                path: [...path, key],
                schema: schema.field(key) ?? schema_schema/* Schema */.S.ANY,
                owners: owners.below(`f:${key}`),
                recorded: (0,json/* own */.ZV)(recorded, key),
            };
            const [old, value] = [(0,json/* own */.ZV)(live, key), (0,json/* own */.ZV)(wanted, key)];
            // An empty list with keys claims nothing, so it goes like a field that is no longer wanted.
            const claimsNothing = (0,compare/* isEmptyCollection */.KL)(value) && Array.isArray(value) && serverNaming(at.schema) && at.owners.ofAnyPart.ours;
            const isWanted = value !== undefined && !claimsNothing;
            const result = isWanted ? this.value(old, value, at) : this.unwanted(old, at, schema.declares(key));
            if (result !== undefined)
                merged.set(key, result);
            const takesNull = at.schema.isBuiltIn || at.schema.isNullable || at.schema.keyword('default') !== undefined;
            if (result === null && !takesNull)
                this.refusedNulls.push(at.path);
        }
        return Object.fromEntries(merged);
    }
    value(live, wanted, at) {
        const merged = this.granular(live, wanted, at);
        // The server leaves a null where it removes the last key of a map.
        if (merged !== undefined)
            return (0,compare/* isEmptyCollection */.KL)(merged) && (wanted === null || !(0,compare/* isEmptyCollection */.KL)(live ?? {})) ? null : merged;
        const isAsRecorded = at.recorded !== undefined && (0,json/* isEqual */.n4)(live, at.recorded);
        if (!(0,json/* isEqual */.n4)(live, wanted) && !isAsRecorded) {
            for (const manager of at.owners.others)
                this.conflicts.push({ path: at.path, manager });
        }
        return wanted;
    }
    /** Merges a map or list whose parts have their own owners. Returns undefined for an atomic value. */
    granular(live, wanted, at) {
        if ((0,json/* isObject */.Gv)(wanted ?? live) && at.schema.text('x-kubernetes-map-type') !== 'atomic') {
            return this.maps((0,json/* isObject */.Gv)(live) ? live : {}, (0,json/* isObject */.Gv)(wanted) ? wanted : {}, at);
        }
        const naming = Array.isArray(wanted ?? live) ? serverNaming(at.schema) : undefined;
        return naming && this.lists((0,json/* listAt */.gT)(live), (0,json/* listAt */.gT)(wanted), naming, at);
    }
    /**
     * What is left of a value that the manifest lacks. Whoever owns part of a declared field owns the field, but an item
     * or a key of a free map has owners of its own.
     */
    unwanted(live, at, isDeclared) {
        const { ours, theirs } = isDeclared ? at.owners.ofAnyPart : at.owners.ofItself;
        if (ours && !theirs)
            return undefined;
        return at.owners.ofAnyPart.ours ? (this.granular(live, null, at) ?? live) : live;
    }
    lists(live, wanted, naming, { path, schema, owners, recorded }) {
        const recordedItems = new Map((0,json/* listAt */.gT)(recorded).map((item) => [naming(item), item]));
        const at = (item, index) => ({
            path: [...path, index],
            schema: schema.item,
            owners: owners.below(naming(item) ?? ''),
            recorded: recordedItems.get(naming(item)),
        });
        const liveItems = (0,lists/* counterpartsOf */.KF)(wanted, live, naming);
        const [liveNames, wantedNames] = [live.map(naming), new Set(wanted.map(naming))];
        const positions = new Map(liveNames.map((name, index) => [name, index]));
        // Other managers' items stay behind the live item that they followed, so they come before a new one of ours.
        const merged = [];
        let passed = 0;
        const passUpTo = (end) => {
            for (const item of live.slice(passed, end)) {
                const rest = wantedNames.has(naming(item)) ? undefined : this.unwanted(item, at(item, -1), false);
                if (rest !== undefined)
                    merged.push(rest);
            }
            passed = end;
        };
        let nextShared = 0;
        wanted.forEach((item, index) => {
            while (nextShared < wanted.length && (nextShared < index || liveItems[nextShared] === undefined))
                nextShared++;
            const position = positions.get(naming(wanted[nextShared] ?? null)) ?? -1;
            passUpTo(position < passed ? live.length : position);
            merged.push(this.value(liveItems[index], item, at(item, index)));
        });
        passUpTo(live.length);
        return merged;
    }
}

// EXTERNAL MODULE: ./src/kubernetes/quantity.ts
var quantity = __webpack_require__(1231);
;// CONCATENATED MODULE: ./src/kubernetes/prediction/defaults.ts
// The defaults of built-in kinds that OpenAPI does not publish, by the name of the definition that holds the field.

const RBAC = 'rbac.authorization.k8s.io';
const FILE_MODE = { defaultMode: 0o644 };
const MATCH_ALL = { matchPolicy: 'Equivalent', namespaceSelector: {}, objectSelector: {} };
const WEBHOOK = { ...MATCH_ALL, failurePolicy: 'Fail', timeoutSeconds: 10 };
const CPU_TARGET = {
    type: 'Resource',
    resource: { name: 'cpu', target: { type: 'Utilization', averageUtilization: 80 } },
};
const DOUBLING = { type: 'Percent', value: 100, periodSeconds: 15 };
const SCALE_DOWN = { selectPolicy: 'Max', policies: [DOUBLING] };
const SCALE_UP = {
    selectPolicy: 'Max',
    stabilizationWindowSeconds: 0,
    policies: [{ type: 'Pods', value: 4, periodSeconds: 15 }, DOUBLING],
};
const defaults_when = (condition, value) => (condition ? value : undefined);
const rollingUpdate = ({ type = 'RollingUpdate' }) => ({
    type,
    rollingUpdate: defaults_when(type === 'RollingUpdate', {}),
});
const deviceRequest = ({ allocationMode = 'ExactCount' }) => ({
    allocationMode,
    count: defaults_when(allocationMode === 'ExactCount', 1),
});
/** Defaults that the server applies only to a field that is unset. */
const DEFAULTS = {
    // Pods
    PodSpec: {
        dnsPolicy: 'ClusterFirst',
        restartPolicy: 'Always',
        schedulerName: 'default-scheduler',
        securityContext: {},
        terminationGracePeriodSeconds: 30,
    },
    Container: ({ image }) => ({
        imagePullPolicy: pullPolicyFor(image),
        terminationMessagePath: '/dev/termination-log',
        terminationMessagePolicy: 'File',
    }),
    Probe: { timeoutSeconds: 1, periodSeconds: 10, successThreshold: 1, failureThreshold: 3 },
    HTTPGetAction: { path: '/', scheme: 'HTTP' },
    GRPCAction: { service: '' },
    ObjectFieldSelector: { apiVersion: 'v1' },
    ResourceFieldSelector: { divisor: '0' },
    Volume: (volume) => ({ emptyDir: defaults_when(Object.keys(volume).length === 1, {}) }),
    ConfigMapVolumeSource: FILE_MODE,
    SecretVolumeSource: FILE_MODE,
    DownwardAPIVolumeSource: FILE_MODE,
    ProjectedVolumeSource: FILE_MODE,
    ServiceAccountTokenProjection: { expirationSeconds: 3600 },
    HostPathVolumeSource: { type: '' },
    ImageVolumeSource: ({ reference }) => ({ pullPolicy: pullPolicyFor(reference) }),
    ExactDeviceRequest: deviceRequest,
    DeviceSubRequest: deviceRequest,
    // Workloads
    DeploymentSpec: { replicas: 1, revisionHistoryLimit: 10, progressDeadlineSeconds: 600 },
    DeploymentStrategy: rollingUpdate,
    RollingUpdateDeployment: { maxUnavailable: '25%', maxSurge: '25%' },
    DaemonSetSpec: { revisionHistoryLimit: 10 },
    DaemonSetUpdateStrategy: rollingUpdate,
    RollingUpdateDaemonSet: { maxUnavailable: 1, maxSurge: 0 },
    ReplicaSetSpec: { replicas: 1 },
    StatefulSetSpec: {
        replicas: 1,
        revisionHistoryLimit: 10,
        podManagementPolicy: 'OrderedReady',
        persistentVolumeClaimRetentionPolicy: {},
    },
    StatefulSetUpdateStrategy: ({ type }) => ({ type: 'RollingUpdate', rollingUpdate: defaults_when(type === undefined, {}) }),
    RollingUpdateStatefulSetStrategy: { partition: 0, maxUnavailable: 1 },
    StatefulSetPersistentVolumeClaimRetentionPolicy: { whenDeleted: 'Retain', whenScaled: 'Retain' },
    CronJobSpec: { concurrencyPolicy: 'Allow', suspend: false, successfulJobsHistoryLimit: 3, failedJobsHistoryLimit: 1 },
    PodFailurePolicyOnPodConditionsPattern: { status: 'True' },
    HorizontalPodAutoscalerSpec: { minReplicas: 1, metrics: [CPU_TARGET] },
    // Networking
    ServiceSpec: ({ type = 'ClusterIP', sessionAffinity, externalIPs }) => ({
        type,
        sessionAffinity: 'None',
        sessionAffinityConfig: defaults_when(sessionAffinity === 'ClientIP', {}),
        internalTrafficPolicy: defaults_when(type !== 'ExternalName', 'Cluster'),
        externalTrafficPolicy: defaults_when(type === 'ClusterIP' ? externalIPs !== undefined : type !== 'ExternalName', 'Cluster'),
        allocateLoadBalancerNodePorts: defaults_when(type === 'LoadBalancer', true),
    }),
    SessionAffinityConfig: { clientIP: {} },
    ClientIPConfig: { timeoutSeconds: 10_800 },
    ServicePort: ({ port }) => ({ targetPort: port }),
    EndpointPort: { protocol: 'TCP' },
    NetworkPolicyPort: { protocol: 'TCP' },
    NetworkPolicySpec: ({ egress }) => ({ policyTypes: egress === undefined ? ['Ingress'] : ['Ingress', 'Egress'] }),
    IngressClassParametersReference: { scope: 'Cluster' },
    // Configuration and storage
    Secret: { type: 'Opaque' },
    PersistentVolumeClaim: { apiVersion: 'v1', kind: 'PersistentVolumeClaim' },
    PersistentVolumeClaimSpec: { volumeMode: 'Filesystem' },
    PersistentVolumeClaimStatus: { phase: 'Pending' },
    PersistentVolumeSpec: { volumeMode: 'Filesystem', persistentVolumeReclaimPolicy: 'Retain' },
    StorageClass: { reclaimPolicy: 'Delete', volumeBindingMode: 'Immediate' },
    CSIDriverSpec: {
        attachRequired: true,
        podInfoOnMount: false,
        storageCapacity: false,
        requiresRepublish: false,
        seLinuxMount: false,
        preventPodSchedulingIfMissing: false,
        fsGroupPolicy: 'ReadWriteOnceWithFSType',
        volumeLifecycleModes: ['Persistent'],
    },
    // RBAC, admission and extensions
    RoleRef: { apiGroup: RBAC },
    Subject: ({ kind }) => ({ apiGroup: defaults_when(kind === 'User' || kind === 'Group', RBAC) }),
    PriorityClass: { preemptionPolicy: 'PreemptLowerPriority' },
    FlowSchemaSpec: { matchingPrecedence: 1000 },
    LimitedPriorityLevelConfiguration: { nominalConcurrencyShares: 30, lendablePercent: 0 },
    QueuingConfiguration: { handSize: 8, queues: 64, queueLengthLimit: 50 },
    ValidatingWebhook: WEBHOOK,
    MutatingWebhook: { ...WEBHOOK, reinvocationPolicy: 'Never' },
    ValidatingAdmissionPolicySpec: { failurePolicy: 'Fail' },
    MutatingAdmissionPolicySpec: { failurePolicy: 'Fail' },
    MatchResources: MATCH_ALL,
    RuleWithOperations: { scope: '*' },
    NamedRuleWithOperations: { scope: '*' },
    ServiceReference: { port: 443 },
    CustomResourceDefinitionSpec: { conversion: { strategy: 'None' } },
    CustomResourceDefinitionNames: (names) => ({
        singular: (0,json/* textAt */.$6)(names, 'kind')?.toLowerCase(),
        listKind: `${(0,json/* textAt */.$6)(names, 'kind')}List`,
    }),
};
/** Values that the server writes whether or not the field is set. A null removes the field. */
const OVERRIDES = {
    PodSpec: ({ serviceAccount, serviceAccountName = serviceAccount }) => ({
        serviceAccountName,
        serviceAccount: serviceAccountName,
    }),
    // These belong to Job and not to JobSpec, since the spec in a CronJob's template gets none of them.
    Job: ({ metadata, spec }) => {
        const labels = (0,json/* dig */.rO)(spec, 'template', 'metadata', 'labels');
        const hasLabels = Object.keys((0,json/* objectAt */.lJ)(metadata, 'labels')).length > 0;
        const defaults = {
            completions: defaults_when(!isSet(spec, 'parallelism'), 1),
            parallelism: 1,
            backoffLimit: isSet(spec, 'backoffLimitPerIndex') ? 2 ** 31 - 1 : 6,
            completionMode: 'NonIndexed',
            podReplacementPolicy: isSet(spec, 'podFailurePolicy') ? 'Failed' : 'TerminatingOrFailed',
            manualSelector: false,
            suspend: false,
        };
        return {
            metadata: hasLabels ? metadata : { ...(0,json/* objectAt */.lJ)(metadata), labels: labels ?? null },
            spec: withDefaults(defaults, spec),
        };
    },
    Namespace: ({ metadata }) => {
        const labels = { ...(0,json/* objectAt */.lJ)(metadata, 'labels'), 'kubernetes.io/metadata.name': (0,json/* own */.ZV)(metadata, 'name') ?? '' };
        return { metadata: { ...(0,json/* objectAt */.lJ)(metadata), labels } };
    },
    ServiceSpec: ({ sessionAffinity = 'None' }) => ({ sessionAffinityConfig: defaults_when(sessionAffinity === 'None', null) }),
    HorizontalPodAutoscalerBehavior: ({ scaleUp, scaleDown }) => ({
        scaleUp: withDefaults(SCALE_UP, scaleUp),
        scaleDown: withDefaults(SCALE_DOWN, scaleDown),
    }),
    LimitRangeItem: (item) => {
        if (item.type !== 'Container')
            return {};
        const limits = withDefaults((0,json/* objectAt */.lJ)(item, 'max'), item.default);
        const requests = { ...(0,json/* objectAt */.lJ)(item, 'min'), ...limits };
        return { default: limits, defaultRequest: withDefaults(requests, item.defaultRequest) };
    },
};
/** The fields that the server adds to, or overwrites in, a value of the definition `name`. */
function builtInDefaults(name, given) {
    const rule = DEFAULTS[name] ?? {};
    const filled = Object.entries(typeof rule === 'function' ? rule(given) : rule).filter(([key]) => !isSet(given, key));
    return defined([...filled, ...Object.entries(OVERRIDES[name]?.(given) ?? {})]);
}
function withDefaults(defaults, given) {
    const set = Object.entries((0,json/* objectAt */.lJ)(given)).filter(([key]) => isSet(given, key));
    return defined([...Object.entries(defaults), ...set]);
}
function defined(fields) {
    return Object.fromEntries(fields.filter((field) => field[1] !== undefined));
}
function isSet(map, key) {
    const value = (0,json/* own */.ZV)(map, key) ?? '';
    return Array.isArray(value) ? value.length > 0 : value !== '';
}
/** An image is `registry:5000/app:1.2@sha256:…`. With neither tag nor digest it means `latest`. */
function pullPolicyFor(image) {
    const [name = '', digest] = ((0,json/* textAt */.$6)(image) ?? '').split('@');
    const tag = name.slice(name.lastIndexOf('/') + 1).split(':')[1] ?? (digest === undefined ? 'latest' : undefined);
    return name !== '' && tag === 'latest' ? 'Always' : 'IfNotPresent';
}

;// CONCATENATED MODULE: ./src/kubernetes/prediction/stored.ts






/** The server rounds requests, limits and quotas up to thousandths. */
const MILLI_IN_NANOS = 1000000n;
/**
 * An object as the server would store it: without unknown fields and the empty values that it drops, with its
 * defaults, and with quantities in its spelling. What equals `live` has been through all that, and stays as it is.
 */
function asStored(object, schema, live) {
    return (0,json/* objectAt */.lJ)(stored(object, schema, live));
}
function stored(value, schema, live) {
    if (value === live)
        return value;
    if (Array.isArray(value)) {
        const liveItems = (0,lists/* counterpartsOf */.KF)(value, (0,json/* listAt */.gT)(live), serverNaming(schema));
        return value.map((item, index) => stored(item ?? zeroOf(schema.item), schema.item, liveItems[index]));
    }
    if ((0,json/* isObject */.Gv)(value)) {
        // In a CRD, `items` and `additionalProperties` are a schema or something else, which OpenAPI cannot say.
        const actual = schema.name.startsWith('JSONSchemaPropsOr') ? schema.sibling('JSONSchemaProps') : schema;
        return storedMap(value, actual, (0,json/* isObject */.Gv)(live) ? live : undefined);
    }
    if (schema.name === 'Quantity')
        return (0,quantity/* canonicalQuantity */.a)(value) ?? value;
    const isBytes = schema.isBuiltIn && schema.text('format') === 'byte' && typeof value === 'string';
    return isBytes ? Buffer.from(value, 'base64').toString('base64') : value;
}
function storedMap(map, schema, live) {
    const given = withoutUnset(map, schema);
    // If the live object lacks a default that it should have got, this server's version does not have that default.
    const missed = live === undefined ? {} : defaultsOf(withoutUnset(live, schema), schema);
    const defaults = Object.entries(defaultsOf(given, schema)).filter(([key, value]) => (0,json/* own */.ZV)(live, key) !== undefined || !(0,json/* isEqual */.n4)((0,json/* own */.ZV)(missed, key), value));
    const result = new Map();
    for (const [key, value] of new Map([...Object.entries(given), ...defaults])) {
        const field = schema.field(key);
        if (field === undefined || (value !== (0,json/* own */.ZV)(live, key) && isUnset(value, field)))
            continue;
        const isResource = field.name === 'Quantity' && !schema.declares(key);
        const rounded = isResource ? (0,quantity/* canonicalQuantity */.a)(value ?? 0, MILLI_IN_NANOS) : undefined;
        result.set(key, rounded ?? stored(value ?? zeroOf(field), field, (0,json/* own */.ZV)(live, key)));
    }
    // The live object shows how this server's version writes an unset field.
    for (const key of live === undefined ? schema.fieldNames : Object.keys(live)) {
        if (!schema.isBuiltIn || result.has(key) || !schema.declares(key))
            continue;
        if ((0,json/* own */.ZV)(live, key) === null || schema.field(key)?.text('x-when-empty') === 'null')
            result.set(key, null);
    }
    return Object.fromEntries(result);
}
function withoutUnset(map, schema) {
    const fields = Object.entries(map).flatMap(([key, value]) => {
        const field = schema.field(key);
        if (field === undefined)
            return [];
        // A null in a built-in free map, such as a ConfigMap's data, is an empty text.
        if (schema.isBuiltIn && !schema.declares(key))
            return [[key, value ?? zeroOf(field)]];
        return isUnset(value, field) ? [] : [[key, value]];
    });
    return Object.fromEntries(fields);
}
function isUnset(value, schema) {
    if (value === null)
        return schema.isBuiltIn || !schema.isNullable;
    const whenEmpty = schema.text('x-when-empty');
    if (whenEmpty === undefined || schema.isStruct)
        return false;
    return (0,compare/* isEmptyCollection */.KL)(value) || (whenEmpty === 'omitted' && !value);
}
/** The fields that the server adds to `given`, or overwrites in it. */
function defaultsOf(given, schema) {
    const declared = schema.defaults.filter(([key]) => !Object.hasOwn(given, key));
    return { ...Object.fromEntries(declared), ...builtInDefaults(schema.name, given) };
}
/** Go's zero value, which the server stores for a null in a built-in field that cannot be nil. */
function zeroOf({ isBuiltIn, type }) {
    if (!isBuiltIn)
        return null;
    return type === 'string' ? '' : type === 'integer' ? 0 : type === 'object' ? {} : null;
}

;// CONCATENATED MODULE: ./src/kubernetes/prediction/predict.ts









/** The object that the server would store after an apply, if no admission webhook or policy changed it. */
function predict({ live, wanted, schema, manager }) {
    const { merged, ...refusals } = manager === undefined
        ? { merged: patched(live, patchable(wanted), schema), conflicts: [], refusedNulls: [] }
        : mergeServerSide(live, patchable(wanted), manager, schema);
    return { after: (0,assigned/* withAssignedFields */.cz)(asStored(merged, schema, live), live), ...refusals };
}
function patched(live, wanted, schema) {
    const previous = patchable((0,kinds/* foldStringData */.DM)((0,kubernetes_live/* lastApplied */.EY)(live) ?? {}));
    const merged = mergeClientSide(live, wanted, previous, schema);
    const owners = Owners.of((0,json/* listAt */.gT)(live, 'metadata', 'managedFields'), ownership/* wroteLastApplied */.jy);
    return (0,json/* objectAt */.lJ)(withUnchangedLists(merged, { live, wanted, previous }, owners));
}
/**
 * The part of a manifest that an apply can change. kubectl always sends annotations, so dropping the last of ours never
 * drops those of others. The live object is in another API version when the rendered one is not served yet.
 */
function patchable(manifest) {
    const metadata = { ...(0,json/* objectAt */.lJ)(manifest, 'metadata'), annotations: (0,json/* objectAt */.lJ)(manifest, 'metadata', 'annotations') };
    return { ...(0,json/* without */.FF)(manifest, 'apiVersion', 'status'), metadata };
}

// EXTERNAL MODULE: ./src/kubernetes/schema/catalogue.ts
var catalogue = __webpack_require__(623);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
;// CONCATENATED MODULE: ./src/cluster/plan/local.ts
// Predicts what an apply would do, for the objects of which the server gives no dry run.








/** The schema to use when the cluster's own was not read. */
function fallbackSchema({ id }) {
    return (0,catalogue/* bundledCatalogue */.YB)(id) ?? schema_schema/* Schema */.S.ofCustomResource();
}
function predictLocally(subject, schema = fallbackSchema(subject)) {
    return predictOn(subject.intent.handover?.live ?? subject.live ?? { apiVersion: subject.id.apiVersion }, subject, schema);
}
function predictOn(live, { intent, manifest }, schema) {
    const manager = intent.serverSide ? manifest.args.managers.serverSide : undefined;
    return predict({ live, wanted: intent.wanted, schema, manager });
}
/** The result of a dry run that did not see the handover, corrected by what the handover brings about. */
function afterHandover(subject, result, schema = fallbackSchema(subject)) {
    const { intent, live } = subject;
    const corrected = (0,json/* objectAt */.lJ)(intent.handover?.live, 'metadata');
    const record = intent.serverSide
        ? { managedFields: (0,json/* listAt */.gT)(corrected, 'managedFields') }
        : { annotations: (0,json/* objectAt */.lJ)(corrected, 'annotations') };
    const { after } = predictOn({ ...result, metadata: { ...(0,json/* objectAt */.lJ)(result, 'metadata'), ...record } }, subject, schema);
    const replicas = (0,json/* dig */.rO)(live, 'spec', 'replicas');
    const keepsReplicas = intent.policy.isAutoscaled && (0,json/* dig */.rO)(intent.wanted, 'spec', 'replicas') === undefined;
    return keepsReplicas && replicas !== undefined ? { ...after, spec: { ...(0,json/* objectAt */.lJ)(after, 'spec'), replicas } } : after;
}
/** The error with which the server would answer the update, in the form that it would have. */
function predictRefusal(subject, prediction, schema) {
    const { live, intent } = subject;
    const { after, conflicts } = prediction;
    if (live === undefined)
        return undefined;
    const known = schema ?? fallbackSchema(subject);
    // Without a schema, every list would count as owned whole.
    if (conflicts.length > 0 && !intent.forceConflicts && (schema !== undefined || known.isBuiltIn)) {
        const causeOf = ({ path, manager }) => ({
            type: 'FieldManagerConflict',
            field: `.${(0,field_paths/* formatServerPath */.o2)(path)}`,
            detail: `conflict with "${manager}"`,
            manager,
        });
        return errorOf('field-conflict', conflicts.map(causeOf));
    }
    const immutable = immutableChanges(live, after, known).map((path) => ({
        type: 'FieldValueInvalid',
        field: (0,field_paths/* formatServerPath */.o2)(path),
        detail: 'field is immutable',
    }));
    const causes = [...immutable, ...leftoverStrategy(subject, after)];
    return causes.length > 0 ? errorOf('invalid', causes) : undefined;
}
/** Nobody owns a default, so no apply removes the `rollingUpdate` that the server added. */
function leftoverStrategy({ id }, after) {
    const field = (0,kinds/* isType */.Xj)(id, 'Deployment.apps') ? 'strategy' : (0,kinds/* isType */.Xj)(id, 'StatefulSet.apps') && 'updateStrategy';
    const { type, rollingUpdate } = field ? (0,json/* objectAt */.lJ)(after, 'spec', field) : {};
    if (rollingUpdate === undefined || type === 'RollingUpdate')
        return [];
    return [
        { type: 'FieldValueForbidden', field: `spec.${field}.rollingUpdate`, detail: `may not be set beside ${type}` },
    ];
}
function errorOf(reason, causes) {
    return new errors/* ApiError */.hD(reason, causes.map(({ field, detail }) => `${field}: ${detail}`).join('\n'), undefined, causes);
}


/***/ }),

/***/ 6573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ changingSetsOf),
/* harmony export */   V: () => (/* binding */ neededSetsAmong)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5478);

/** Each set's closure is made only when it is asked for, as all of them together may be quadratic. */
function neededSetsAmong(sets) {
    const namesakes = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(sets, ({ name }) => name);
    const known = new Map();
    const closureOf = (set) => {
        const found = new Set([set]);
        for (const name of found)
            for (const { needs } of namesakes.get(name) ?? [])
                for (const need of needs)
                    found.add(need);
        found.delete(set);
        known.set(set, found);
        return found;
    };
    return (set) => known.get(set) ?? closureOf(set);
}
/** The sets in which a deploy would change an object. A set with `--dry-run` in its `args` is never written. */
function changingSetsOf(plan) {
    const changes = plan.filter(({ action }) => action !== 'unchanged' && action !== 'unknown');
    return new Set(changes.flatMap(({ manifest }) => (manifest && !manifest.args.dryRun ? [manifest.set] : [])));
}


/***/ }),

/***/ 5722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nJ: () => (/* binding */ recreationReason),
/* harmony export */   u$: () => (/* binding */ findUnstartedJobs),
/* harmony export */   xB: () => (/* binding */ isIdle)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1955);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4724);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(908);




/** Why an object whose immutable field changes may be deleted and created anew, if it may. */
function recreationReason({ id, live, intent, manifest }, hasNotStarted) {
    if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isType */ .Xj)(id, _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .JOB */ .cJ) && isIdle(live))
        return "a Job's template cannot change, and this one is not running";
    if (hasNotStarted)
        return "a Job's template cannot change, and this one's containers never started";
    if ((0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_1__/* .annotationOf */ .lW)(intent.wanted, _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .RECREATE_ANNOTATION */ .IR) === 'true')
        return `an immutable field changes, and it is annotated ${_refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .RECREATE_ANNOTATION */ .IR}`;
    return manifest.args.force ? 'an immutable field changes, and its set has --force' : undefined;
}
/** The unfinished Jobs that have done no work, as when their image is mistyped. A Job whose pods we cannot see is left out. */
async function findUnstartedJobs(objects, lookups) {
    const hasEndedPods = (job) => ['succeeded', 'failed'].some((count) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .numberAt */ .tk)(job, 'status', count));
    const unstarted = new Set();
    for (const subject of objects) {
        const { id, live } = subject;
        if (!(0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isType */ .Xj)(id, _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .JOB */ .cJ) || live === undefined || isIdle(live) || hasEndedPods(live))
            continue;
        if ((await lookups.podsOf(subject, [live]))?.some(hasStarted) === false)
            unstarted.add(subject);
    }
    return unstarted;
}
function isIdle(job) {
    return ['Complete', 'Failed', 'Suspended'].some((condition) => (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCondition */ .ED)(job, condition));
}
function hasStarted(pod) {
    return ['initContainerStatuses', 'containerStatuses']
        .flatMap((field) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(pod, 'status', field))
        .some((container) => !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(container, 'state', 'waiting') || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(container, 'lastState', 'terminated'));
}


/***/ }),

/***/ 908:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ namesNoField),
/* harmony export */   GC: () => (/* binding */ explainRefusal),
/* harmony export */   IR: () => (/* binding */ RECREATE_ANNOTATION),
/* harmony export */   J5: () => (/* binding */ refused),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   m$: () => (/* binding */ isAllocated),
/* harmony export */   sC: () => (/* binding */ immutableHint),
/* harmony export */   t3: () => (/* binding */ isImmutable)
/* harmony export */ });
/* harmony import */ var _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4550);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6153);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2085);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1955);
/* harmony import */ var _displaced_ports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2232);






const RECREATE_ANNOTATION = 'kontemplate.io/recreate';
/** The server says "field is immutable", "may not change once set", "updates to statefulset spec for fields other than ... are forbidden" */
const IMMUTABLE = /immutable|may not (be )?change|cannot (be )?change|updates to .* are forbidden|pod updates may not/i;
/** A refusal without causes names the field so: `unknown field "dta"`, `Go struct field DeploymentSpec.spec.replicas`, `): .dta: `. */
const FIELD_IN_MESSAGE = /unknown field "([^"]+)"|Go struct field \w*(\.\S+)|\): (\.\S+): /;
function isImmutable(error) {
    return error.is('invalid') && error.causes.some(({ field, detail }) => field !== 'patch' && IMMUTABLE.test(detail));
}
/** When the server cannot read an object, it gives no cause, and at best the name of a field of its Go types. */
function namesNoField(error) {
    return error.is('invalid', 'refused', 'unavailable') && error.causes.every(({ field }) => field === 'patch');
}
/** Whether the refusal is about a node port or an address that another Service holds. */
function isAllocated(error) {
    return error.is('invalid') && error.causes.some(({ detail }) => detail.endsWith('already allocated'));
}
function refused(subject, cause, hint) {
    const error = typeof cause === 'string' ? problemOf(subject, cause) : explainRefusal(cause, subject);
    return { ...subject, action: 'error', error: { ...error, hint: hint ?? error.hint }, write: false };
}
function problemOf({ id, manifest }, cause) {
    return { message: `${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .describeId */ .p4)(id)}: ${cause}`, at: manifest?.at, set: manifest?.set, code: 'names-its-object' };
}
/** The server's refusal of an object, at the template's line for the field that it names. */
function explainRefusal(error, subject) {
    const { manifest } = subject;
    const conflicts = foreignConflicts(error, subject);
    const message = conflicts.length > 0
        ? conflicts.map(({ manager, field }) => `conflict with "${manager}": ${field}`).join('\n')
        : error.message;
    // The server quotes what it refuses, and of a Secret that may be data too short to be masked by its text.
    const cause = (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecret */ .$f)(manifest?.object)
        ? message.replace(/(Invalid value): "(?:[^"\\]|\\.)*"(?=: (?!a valid config key|a lowercase))/g, '$1')
        : message;
    const named = [...conflicts, ...error.causes].find(({ field }) => field !== 'patch')?.field;
    const field = named ?? (error.is('denied') ? undefined : FIELD_IN_MESSAGE.exec(cause)?.slice(1).find(Boolean));
    return {
        ...problemOf(subject, cause),
        at: field === undefined ? manifest?.at : manifest?.locate(field),
        hint: hintFor(error, subject),
    };
}
function foreignConflicts({ causes }, { intent }) {
    return causes.filter(({ manager }) => manager !== undefined && !intent?.handover?.adopted.includes(manager));
}
function hintFor(error, subject) {
    switch (error.reason) {
        case 'field-conflict':
            return 'Another manager owns these fields. Remove them from the template to leave them to it, or turn on "force-conflicts" to take them over.';
        case 'not-served':
            return kindHint(subject);
        case 'namespace-missing':
            return 'Create the namespace, or render it in the same run.';
        case 'forbidden':
            return "The kubeconfig's user lacks this permission: see docs/security.md for what each command needs.";
        case 'no-answer':
            return 'The write may have been carried out even so. Running again is safe, and finishes the deploy.';
        default:
            return isImmutable(error)
                ? immutableHint(subject)
                : error.causes.map((cause) => leftoverHint(cause, subject) ?? displacedHint(cause, subject)).find(Boolean);
    }
}
function immutableHint({ id }) {
    return (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isType */ .Xj)(id, _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .JOB */ .cJ)
        ? 'This Job is still running. Run again when it has ended, or give the new one another name.'
        : `To delete it and create it anew, annotate it with ${RECREATE_ANNOTATION}: "true". It is then gone for a moment, and a claim loses its data.`;
}
function kindHint({ id, cluster: { api } }) {
    const served = api.discovery.nearest(id);
    if (served !== undefined)
        return `The cluster serves this kind as "${served.apiVersion}".`;
    const { resources } = api.discovery;
    const namesake = resources.find(({ kind }) => kind === id.kind);
    if (namesake !== undefined)
        return `Did you mean apiVersion "${namesake.apiVersion}"?`;
    const kinds = resources.map(({ kind }) => kind);
    return (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(id.kind, kinds) ?? 'Install its CRD first, or render the CRD in the same run.';
}
function displacedHint({ field }, { id, live, intent }) {
    if (live === undefined || !intent?.serverSide || intent.forceConflicts || !/ports\[\d+\]\.name$/.test(field))
        return undefined;
    return (0,_displaced_ports_js__WEBPACK_IMPORTED_MODULE_2__/* .displacedPorts */ .c4)(id, intent.wanted, live, intent).length > 0
        ? 'Another manager has given a port of that name another number. Turn on "force-conflicts" to replace it.'
        : undefined;
}
/** The hint for a live field that contradicts the manifest, such as the default `rollingUpdate` beside `Recreate`. */
function leftoverHint({ type, field }, { id, live, intent }) {
    const path = (0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parseServerPath */ .Md)(field, live ?? {});
    // A merge patch cannot reach into a list.
    const isLive = (0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .formatServerPath */ .o2)(path) === field && path.every((step) => typeof step === 'string');
    const isLeftover = isLive && ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(intent?.wanted, ...path) ?? undefined) === undefined;
    if (type !== 'FieldValueForbidden' || !isLeftover || path.length < 3)
        return undefined;
    const parents = path.slice(0, -1);
    const siblings = Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(intent?.wanted, ...parents)).filter(([, value]) => typeof value !== 'object');
    const change = { ...Object.fromEntries(siblings), [path.at(-1) ?? '']: null };
    const patch = parents.reduceRight((inner, key) => ({ [key]: inner }), change);
    const where = `${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .QP)(id).toLowerCase()}/${id.name}${id.namespace === undefined ? '' : ` -n ${id.namespace}`}`;
    return `${field} is not in the template but in the live object, and an apply removes only what it has set. Remove it once: kubectl patch ${where} --type=merge -p '${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .stringifyJson */ .sd)(patch)}'`;
}


/***/ }),

/***/ 3684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   au: () => (/* binding */ unknownFieldNotices),
/* harmony export */   g$: () => (/* binding */ schemaError),
/* harmony export */   iG: () => (/* binding */ undecodableFields)
/* harmony export */ });
/* harmony import */ var _config_kubectl_args_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_schema_faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4148);
/* harmony import */ var _manifests_checks_schema_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5036);
/* harmony import */ var _local_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3403);





/** Why the server would refuse an object that it did not check, by the cluster's schema. */
function schemaError(subject, { after, refusedNulls }, { byObject, matches }) {
    const { live, intent, manifest } = subject;
    const schema = byObject.get(subject);
    if (schema === undefined)
        return undefined;
    const missingIn = (object) => (0,_kubernetes_schema_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .findFaults */ .H)(object, schema).filter(({ kind }) => kind === 'missing');
    // The server lets an update keep what was invalid before, and a required field may be another manager's.
    const missedBefore = new Set(live && missingIn(live).map(({ path }) => String(path)));
    const isNew = ({ path, value }) => !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isEqual */ .n4)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(live, ...path), value);
    const faults = [
        ...(0,_kubernetes_schema_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .findFaults */ .H)(intent.wanted, schema, matches).filter((fault) => fault.kind === 'constraint' ? isNew(fault) : isUndecodable(fault, subject)),
        ...refusedNulls.map((path) => ({ kind: 'type', path, expected: 'left out or given a value', value: null })),
        ...missingIn(after).filter(({ path }) => !missedBefore.has(String(path))),
    ];
    return (0,_manifests_checks_schema_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .faultsProblem */ .Pq)((0,_manifests_checks_schema_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .certainFaults */ .U$)(faults, manifest), manifest);
}
/** With `--validate=warn`, the server would warn of each unknown field. */
function unknownFieldNotices(subject, { byObject }) {
    const { intent, manifest } = subject;
    const schema = byObject.get(subject);
    if (schema === undefined || (0,_config_kubectl_args_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldValidationOf */ .fH)(manifest.args) !== 'Warn' || intent.serverSide)
        return [];
    return (0,_kubernetes_schema_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .findFaults */ .H)(intent.wanted, schema)
        .filter(({ kind }) => kind === 'unknown')
        .slice(0, _manifests_checks_schema_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FAULTS_PER_OBJECT */ .Vb)
        .map((fault) => ({ ...(0,_manifests_checks_schema_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .faultProblem */ .ih)(fault, manifest), severity: 'notice' }));
}
/** The fields for which the server cannot even decode an object. They do not depend on the live object. */
function undecodableFields(subject, { byObject }) {
    const schema = byObject.get(subject);
    const faults = (0,_kubernetes_schema_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .findFaults */ .H)(subject.intent.wanted, schema ?? (0,_local_js__WEBPACK_IMPORTED_MODULE_3__/* .fallbackSchema */ .yA)(subject))
        // The bundled schema may be older than the cluster.
        .filter((fault) => isUndecodable(fault, subject) && (schema !== undefined || fault.kind === 'type'));
    return (0,_manifests_checks_schema_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .faultsProblem */ .Pq)((0,_manifests_checks_schema_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .certainFaults */ .U$)(faults, subject.manifest), subject.manifest);
}
function isUndecodable({ kind }, { intent, manifest }) {
    return kind === 'type' || (kind === 'unknown' && (intent.serverSide || (0,_config_kubectl_args_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldValidationOf */ .fH)(manifest.args) === 'Strict'));
}


/***/ }),

/***/ 6520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U0: () => (/* binding */ cannotRead),
/* harmony export */   p9: () => (/* binding */ readLive),
/* harmony export */   qQ: () => (/* binding */ checkExtensionsAreUp),
/* harmony export */   ro: () => (/* binding */ checkReadable)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8155);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1955);
/* harmony import */ var _api_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4994);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7429);







/** Fewer objects of one kind and namespace are read side by side in a single round trip anyway. */
const MIN_OBJECTS_FOR_A_LIST = 16;
/** A list may bring this many times the objects that were asked for. */
const MAX_LIST_FACTOR = 3;
/** A list may have this many bytes for each of those objects, and one large object more. Most objects have under 8 KiB. */
const LIST_BYTES_PER_OBJECT = 16 * 1024;
const LIST_SPARE_BYTES = _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D;
/** A list is only a short cut, so it leaves most of the time for retries to the reads by name. */
const LIST_RETRIES_MS = 5000;
/** The live objects. One that cannot be read hides none of the others. */
async function readLive(targets, deadline, onWarning) {
    const states = new Map();
    const callFor = (target) => ({ deadline, onWarning: (warning) => onWarning?.(target, warning) });
    const readOne = async (target) => {
        const result = await target.cluster.api.get(target.id, callFor(target));
        states.set(target, result instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApiError */ .hD ? { unreadable: result } : { live: result });
    };
    const readCollection = async (members) => {
        const [{ id, cluster }] = members;
        const { discovery } = cluster.api;
        if (discovery.nearest(id) === undefined && discovery.errorFor(id).is('not-served')) {
            return members.forEach((target) => states.set(target, {}));
        }
        // A list of Secrets would bring the data of Secrets that are not ours.
        if (members.length >= MIN_OBJECTS_FOR_A_LIST && (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .typeOf */ .QP)(id) !== 'Secret') {
            const list = await cluster.api.list(id, { ...callFor(members[0]), deadline: deadline.within(LIST_RETRIES_MS) }, {
                limit: members.length * MAX_LIST_FACTOR,
                maxBytes: members.length * LIST_BYTES_PER_OBJECT + LIST_SPARE_BYTES,
            });
            // The list may be too large, or the credentials may be allowed to get and not to list.
            if (!(list instanceof _api_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ApiError */ .hD)) {
                const byName = new Map(list.items.map((item) => [(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .idOf */ .TH)(item).name, item]));
                const known = members.filter((target) => list.isComplete || byName.has(target.id.name));
                for (const target of known)
                    states.set(target, { live: byName.get(target.id.name) });
            }
        }
        await Promise.all(members.filter((target) => !states.has(target)).map(readOne));
    };
    await Promise.all((0,_target_js__WEBPACK_IMPORTED_MODULE_5__/* .collectionsOf */ .f)(targets).map(readCollection));
    return states;
}
/**
 * Throws if a read has failed for a reason that says nothing about its object. An extension that is down costs only its
 * own objects, because the run may be the one that repairs it.
 */
function checkReadable(states) {
    const aggregatedGroups = [...states.keys()]
        .filter(({ id }) => (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isType */ .Xj)(id, 'APIService.apiregistration.k8s.io'))
        .map(({ manifest }) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(manifest?.object, 'spec', 'group'));
    for (const [{ id, cluster }, { unreadable }] of states) {
        if (!unreadable?.isFailedRead)
            continue;
        const isExtensionDown = unreadable.is('unavailable') &&
            !(0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isBuiltIn */ .qi)(id) &&
            (aggregatedGroups.includes((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .groupOf */ .F8)(id)) || cluster.api.discovery.isDown(id));
        if (!isExtensionDown)
            throw cannotRead(unreadable);
    }
}
/** For a review that has found no change, and so repairs nothing: an extension that is down is an error there too. */
function checkExtensionsAreUp(states) {
    const error = states.find(({ unreadable }) => (0,_api_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasReason */ .D0)(unreadable, 'unavailable', 'webhook-down'))?.unreadable;
    if (error !== undefined)
        throw cannotRead(error);
}
function cannotRead({ message }) {
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Cannot read from the cluster: ${message}`);
}


/***/ }),

/***/ 7429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ warnOfServer),
/* harmony export */   f: () => (/* binding */ collectionsOf)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5478);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8096);


/** Passes on a server's warning at the object that it is about. */
function warnOfServer({ id, manifest }, warn) {
    return (warning) => warn({ message: `The server warns of ${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .describeId */ .p4)(id)}: ${warning}`, at: manifest?.at, set: manifest?.set });
}
/** Groups targets that one list or one watch covers. */
function collectionsOf(targets) {
    const onClusters = [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(targets, ({ cluster }) => cluster).values()];
    return onClusters.flatMap((onCluster) => [
        ...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(onCluster, ({ id }) => `${id.apiVersion} ${id.kind} ${id.namespace}`).values(),
    ]);
}


/***/ }),

/***/ 2321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ onCluster)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(2112);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/core/time.ts
var time = __webpack_require__(2334);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/compare.ts
var compare = __webpack_require__(6847);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/cluster/api/write.ts
var write = __webpack_require__(5170);
;// CONCATENATED MODULE: ./src/cluster/api/amend.ts
// The changes that the relay makes to what passes between kubectl and the server.




const STRATEGIC_PATCH = 'application/strategic-merge-patch+json';
/**
 * kubectl sends nothing when its patch is empty, and we could not tell that from a failure. With a space after the
 * last-applied record, the patch always holds at least the record.
 */
function liveForKubectl(live) {
    const metadata = (0,json/* without */.FF)((0,json/* objectAt */.lJ)(live, 'metadata'), 'managedFields');
    const record = (0,kubernetes_live/* annotationOf */.lW)(live, kubernetes_live/* LAST_APPLIED */.jS);
    if (record === undefined)
        return { ...live, metadata };
    const annotations = { ...(0,json/* objectAt */.lJ)(metadata, 'annotations'), [kubernetes_live/* LAST_APPLIED */.jS]: `${record} ` };
    return { ...live, metadata: { ...metadata, annotations } };
}
/** The body that goes to the server. A client-side patch is corrected, and pinned to the version that was read. */
function amendBody({ method, contentType, body }, parsed, write) {
    if (method !== 'PATCH' || write.serverSide)
        return body;
    const { object, replacedLists = [], isPinned, live } = write;
    const patch = (0,json/* objectAt */.lJ)(contentType === STRATEGIC_PATCH
        ? replacedLists.reduce((amended, path) => replacingList(amended, path, object), parsed)
        : overlaid(parsed, largeIntegersOf(object)));
    const resourceVersion = isPinned && (0,json/* textAt */.$6)(live, 'metadata', 'resourceVersion');
    return (0,json/* stringifyJson */.sd)({
        ...patch,
        metadata: { ...(resourceVersion && { resourceVersion }), ...(0,json/* objectAt */.lJ)(patch, 'metadata') },
    });
}
/** The mistake in the result of a patch that did not pass through the relay, and so could not be amended. */
function patchFailureIn(result, { object, replacedLists = [], serverSide }) {
    const list = replacedLists.find((path) => (0,write/* listAtPath */.p)(result, path).length !== (0,write/* listAtPath */.p)(object, path).length);
    const integers = serverSide ? undefined : largeIntegersOf(object);
    const wayOut = 'Deploy once with "server-side", or with the command "replace"';
    if (list !== undefined)
        return `kubectl would merge ${(0,write/* describeListPath */.f)(list)} wrongly, as two of its items share a key. ${wayOut}`;
    return integers === undefined || (0,compare/* holdsAll */.mA)(result, integers)
        ? undefined
        : `kubectl would round a large integer. ${wayOut}`;
}
/** The fields with integers beyond 2^53. kubectl compares them as floats, and misses a change in their last digits. */
function largeIntegersOf(value) {
    if (typeof value === 'bigint')
        return value;
    // A merge patch replaces a list whole.
    if (Array.isArray(value))
        return value.some((item) => largeIntegersOf(item) !== undefined) ? value : undefined;
    const fields = Object.entries((0,json/* objectAt */.lJ)(value)).flatMap(([key, field]) => {
        const found = largeIntegersOf(field);
        return found === undefined ? [] : [[key, found]];
    });
    return fields.length === 0 ? undefined : Object.fromEntries(fields);
}
function overlaid(patch, fields) {
    if (!(0,json/* isObject */.Gv)(fields))
        return fields ?? patch ?? null;
    return { ...(0,json/* objectAt */.lJ)(patch), ...(0,json/* mapValues */.LG)(fields, (field, key) => overlaid((0,json/* own */.ZV)(patch, key), field)) };
}
/** A part of a strategic merge patch, changed so that the list at `path` becomes that of `wanted`. */
function replacingList(patch, [step, ...rest], wanted) {
    if (step === undefined)
        return Array.isArray(wanted) && wanted.length > 0 ? [...wanted, { $patch: 'replace' }] : null;
    if (typeof step === 'string') {
        const fields = (0,json/* without */.FF)((0,json/* isObject */.Gv)(patch) ? patch : {}, ...(rest.length === 0 ? [`$setElementOrder/${step}`] : []));
        const replaced = { ...fields, [step]: replacingList((0,json/* own */.ZV)(patch, step), rest, (0,json/* own */.ZV)(wanted, step)) };
        // Without $setElementOrder the server moves the patched items. With it, the patch's items must be in that order.
        const order = (0,json/* listAt */.gT)(wanted, step).map((item) => ({ name: (0,json/* own */.ZV)(item, 'name') ?? null }));
        return typeof rest[0] === 'object' ? { ...replaced, [`$setElementOrder/${step}`]: order } : replaced;
    }
    const names = (0,json/* listAt */.gT)(wanted).map((item) => (0,json/* own */.ZV)(item, 'name'));
    const isOnPath = (item) => (0,json/* own */.ZV)(item, 'name') === step.name;
    const item = replacingList((0,json/* listAt */.gT)(patch).find(isOnPath) ?? { ...step }, rest, (0,json/* listAt */.gT)(wanted).find(isOnPath));
    const items = [...(0,json/* listAt */.gT)(patch).filter((other) => !isOnPath(other)), item];
    return items.sort((a, b) => names.indexOf((0,json/* own */.ZV)(a, 'name')) - names.indexOf((0,json/* own */.ZV)(b, 'name')));
}

// EXTERNAL MODULE: ./src/core/retry.ts
var retry = __webpack_require__(7253);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
;// CONCATENATED MODULE: ./src/cluster/api/scheduler.ts




/** An attempt may take this long even when the deadline is nearer, since `timeout` is meant for waiting. */
const MIN_TIMEOUT_MS = 10_000;
const MIN_URGENT_TIMEOUT_MS = 2000;
const MAX_READ_TIMEOUT_MS = 20_000;
/** Admission webhooks may take 30 s, and the server gives up on a write after 34. */
const MAX_WRITE_TIMEOUT_MS = 40_000;
/** When a run is stopped, the answer to a write that is under way is worth a short wait. */
const WRITE_GRACE_MS = 1000;
/** A request that starts at or after its deadline is still repeated once, if it fails within this time. */
const LATE_RETRY_MS = 2000;
/** With less time left, the first pause before a retry would cross the deadline. */
const MIN_RETRY_SPAN_MS = 500;
/** Decides when each request is sent, how long it may take, and whether it is sent again. */
class Scheduler {
    clock;
    queue;
    /** By deadline, the transient error that has outlasted it. Requests that follow do not each wait as long again. */
    lastingErrors = new WeakMap();
    /** Other requests wait for these, or they would use up the server's quota before each retry of a lock's renewal. */
    throttledUrgent = new Set();
    graceSignals = new WeakMap();
    constructor(concurrency, clock) {
        this.clock = clock;
        this.queue = new parallel/* Queue */.op(concurrency);
    }
    async run(method, call, attempt) {
        const isRead = method === 'GET';
        let mayHaveLanded = false;
        const send = async () => {
            if (!call.isUrgent && this.throttledUrgent.size > 0)
                await Promise.allSettled(this.throttledUrgent);
            // A process that was suspended must let its overdue timers fire first: its lock may have expired.
            if (!isRead)
                await this.afterOverdueTimers();
            if (call.deadline.signal?.aborted)
                return errors/* NOT_SENT */.FY;
            const result = await attempt(this.limitsFor(isRead, call));
            if (!(result instanceof errors/* ApiError */.hD))
                return result;
            mayHaveLanded ||= !isRead && result.leavesOutcomeOpen;
            if (call.isUrgent && result.is('throttled'))
                this.throttledUrgent.add(running);
            return result;
        };
        this.renew(call.deadline);
        const running = call.isUrgent ? this.retrying(call, send) : this.queue.run(() => this.retrying(call, send));
        const result = await running.finally(() => this.throttledUrgent.delete(running));
        return result instanceof errors/* ApiError */.hD && mayHaveLanded ? result.asPossiblyLanded() : result;
    }
    async retrying(call, send) {
        const { deadline, isUrgent, isUnrepeatable } = call;
        const lasting = this.lastingErrors.get(deadline);
        if (lasting?.is('no-answer') && !isUrgent)
            return lasting;
        const attempt = async (count) => {
            let result = await send();
            // After a 401 the login plugin runs again, but that 401 is passed on.
            if (result instanceof errors/* ApiError */.hD && result.code === 401)
                result = await send();
            if (!(result instanceof errors/* ApiError */.hD && result.isTransient)) {
                this.renew(deadline);
                return result;
            }
            if (isUnrepeatable && !result.is('throttled'))
                return result;
            this.makeTimeToRetry(deadline, result, count);
            throw result;
        };
        try {
            return await (0,retry/* withRetries */.LH)(attempt, retryPolicyOf(deadline));
        }
        catch (error) {
            if (!(error instanceof errors/* ApiError */.hD))
                throw error;
            if (!deadline.signal?.aborted)
                this.lastingErrors.set(deadline, error);
            return error;
        }
    }
    renew(deadline) {
        if (!this.lastingErrors.has(deadline))
            deadline.renew?.();
    }
    /** Neither a first attempt that hung nor a pause that the server asks for uses up the time for retries. */
    makeTimeToRetry(deadline, error, attempts) {
        if (this.lastingErrors.has(deadline))
            return;
        if (attempts === 1)
            deadline.extend?.(deadline.spanMs);
        if (error.is('throttled') && error.retryAfterMs)
            deadline.extend?.(error.retryAfterMs + LATE_RETRY_MS);
    }
    afterOverdueTimers() {
        return new Promise((resolve) => this.clock.after(0, resolve));
    }
    limitsFor(isRead, { deadline: { remainingMs, signal }, isUrgent, timeoutMs }) {
        const shortest = isUrgent ? MIN_URGENT_TIMEOUT_MS : MIN_TIMEOUT_MS;
        const longest = isRead ? MAX_READ_TIMEOUT_MS : MAX_WRITE_TIMEOUT_MS;
        return {
            timeoutMs: timeoutMs ?? Math.max(shortest, Math.min(remainingMs, longest)),
            signal: isRead || signal === undefined ? signal : this.afterGrace(signal),
        };
    }
    afterGrace(signal) {
        const later = this.graceSignals.get(signal) ?? (0,time/* delayed */.Nw)(signal, WRITE_GRACE_MS, this.clock);
        this.graceSignals.set(signal, later);
        return later;
    }
}
function retryPolicyOf(deadline) {
    const isLate = deadline.remainingMs < MIN_RETRY_SPAN_MS;
    return isLate ? { deadline: new time/* Deadline */.B2(LATE_RETRY_MS, deadline), maxAttempts: 2 } : { deadline };
}

;// CONCATENATED MODULE: ./src/cluster/api/client.ts




/** Sends requests, and makes objects and typed errors of the answers. */
class Client {
    transport;
    debug;
    clock;
    scheduler;
    prefetched = new Map();
    clockOffsetMs = 0;
    constructor(transport, debug, clock) {
        this.transport = transport;
        this.debug = debug;
        this.clock = clock;
        this.scheduler = new Scheduler(transport.concurrency, clock);
    }
    /** The server's time, up to a second behind. Runs on different machines agree on it. */
    now() {
        return this.clock.now() + this.clockOffsetMs;
    }
    /** Starts a read now, whose answer goes to the next request for that path. */
    prefetch(path, call) {
        this.prefetched.set(path, this.json({ method: 'GET', path }, call));
    }
    async json(request, call) {
        const pending = this.prefetched.get(request.path);
        this.prefetched.delete(request.path);
        const prefetched = pending !== undefined && request.method === 'GET' ? await pending : undefined;
        if (prefetched !== undefined && !(0,retry/* isTransient */.dg)(prefetched))
            return prefetched;
        return this.perform(request.method, call, async (limits) => {
            const response = await this.exchange(request, call, limits);
            return response instanceof errors/* ApiError */.hD ? response : objectIn(response.body.toString());
        });
    }
    send(request, call) {
        return this.perform(request.method, call, (limits) => this.exchange(request, call, limits));
    }
    /** Passes on the lines of a streamed answer, such as a watch. It bypasses the queue. */
    async stream(path, limits, onLine) {
        if (this.transport.stream === undefined)
            return new errors/* ApiError */.hD('kubectl', 'a kubectl that runs elsewhere cannot watch');
        this.debug(`GET ${path}: watching`);
        const response = await this.transport.stream({ method: 'GET', path }, limits, onLine);
        if (response instanceof errors/* ApiError */.hD)
            return response;
        return response.status >= 300 ? errorIn(response) : undefined;
    }
    /** Queues a request, limits its time and retries it. */
    perform(method, call, attempt) {
        return this.scheduler.run(method, call, attempt);
    }
    async exchange(request, { onWarning }, limits) {
        const start = this.clock.elapsedMs();
        const response = await this.transport.send(request, limits);
        const outcome = response instanceof errors/* ApiError */.hD ? response.reason : response.status;
        this.debug(`${request.method} ${request.path}: ${outcome} in ${Math.round(this.clock.elapsedMs() - start)} ms`);
        if (response instanceof errors/* ApiError */.hD)
            return response;
        if (response.date !== undefined)
            this.clockOffsetMs = response.date - this.clock.now();
        for (const warning of response.warnings)
            onWarning?.(warning);
        return response.status < 300 ? response : errorIn(response);
    }
}
/** The object in a successful answer. A gateway can say 200 with its login page, or with half of the object. */
function objectIn(text) {
    const value = tryParse(text);
    if ((0,json/* isObject */.Gv)(value))
        return value;
    return new errors/* ApiError */.hD('unavailable', 'the answer is not JSON, so it is cut off or not from an API server');
}
function errorIn({ status: code, body, retryAfterMs }) {
    const text = body.toString();
    const status = tryParse(text);
    const isStatus = (0,json/* isObject */.Gv)(status) && (0,json/* own */.ZV)(status, 'kind') === 'Status';
    const error = isStatus ? (0,errors/* errorFromStatus */.x$)({ code, ...status }) : (0,errors/* errorFromCode */.wh)(code, text);
    error.retryAfterMs = retryAfterMs ?? error.retryAfterMs;
    return error;
}
function tryParse(text) {
    try {
        return (0,json/* parseJson */.qF)(text);
    }
    catch {
        return null;
    }
}

;// CONCATENATED MODULE: ./src/cluster/api/kubectl-errors.ts

/** `E1221 16:20:10.709118 ...` */
const LOG_LINE = /^[EWIF]\d{4} \d\d:\d\d:\d\d/;
const NOISE = /^(?:failed to migrate|resource \S+ is missing the kubectl|Detected changes to resource)/;
/** The first line of kubectl's own message. What comes before it is a login plugin's or a wrapper's. */
const ERROR_START = /^(?:Error from server|error: |Unable to connect|The connection to |The \S+ (?:".*" )?is invalid|Apply failed with )/;
function warningsIn(stderr) {
    const lines = linesOf(stderr);
    const end = lines.findIndex((line) => ERROR_START.test(line));
    return (end < 0 ? lines : lines.slice(0, end))
        .flatMap((line) => /^Warning: (.*)/.exec(line)?.slice(1) ?? [])
        .filter((warning) => !NOISE.test(warning));
}
/** The error of a kubectl that was given one object or one request. */
function errorFromKubectl(stderr, exitStatus) {
    const lines = linesOf(stderr);
    const start = lines.findIndex((line) => ERROR_START.test(line));
    const preamble = (start < 0 ? lines : lines.slice(0, start)).filter((line) => !line.startsWith('Warning: '));
    const text = start < 0 ? '' : lines.slice(start).join('\n').trim();
    const status = statusIn(text);
    if (status !== undefined)
        return (0,errors/* errorFromStatus */.x$)(status);
    const said = [withoutDumps(withoutKubectlsWords(text)), ...preamble].join('\n').trim() ||
        `kubectl ended with status ${exitStatus}`;
    if (text.startsWith('error: You must be logged in'))
        return new errors/* ApiError */.hD('unauthorized', said);
    const isNetwork = /^(?:Unable to connect|The connection to |(?:Get|Post|Patch|Put|Delete) "http)/.test(said);
    return new errors/* ApiError */.hD(isNetwork && !said.includes('getting credentials') ? 'no-answer' : 'kubectl', said);
}
/** Without the lines of kubectl's own log. */
function linesOf(stderr) {
    return stderr.split(/\r?\n/).filter((line) => !LOG_LINE.test(line));
}
/** The Status from which kubectl made its message, as far as the message tells. */
function statusIn(text) {
    const message = withoutKubectlsWords(text);
    if (message.startsWith('Apply failed with '))
        return { message, details: { causes: conflictsIn(message) } };
    const [opening, reason = 'Invalid'] = /^(?:Error from server(?: \((\w+)\))?:|The \S+ (?:".*?" )?is invalid:)/.exec(text) ?? [];
    if (opening === undefined)
        return undefined;
    // kubectl names no reason when the Status has none, which is how the server answers an unexpected error.
    if (opening === 'Error from server:')
        return { message, code: 500 };
    const [, kind = '', name = ''] = /^(\S+) "(.*)" not found$/.exec(message) ?? [];
    // The Deployment "web" is invalid: spec.replicas: Invalid value: ..., or each cause on a line after "* ".
    const list = reason === 'Invalid' ? message.replace(/^(?:The )?\S* (?:".*?" )?is invalid:\s*(?:\* |: )?/, '') : '';
    if (/^\S*AdmissionPolicy '/.test(list))
        return { reason, message: list };
    const causes = list.split('\n* ').flatMap((line) => {
        const [, field, said] = /^(\S+): ([A-Z][^]*)/.exec(line) ?? [];
        const type = said?.startsWith('Forbidden') ? 'FieldValueForbidden' : 'FieldValueInvalid';
        return field && said ? [{ reason: type, field, message: said }] : [];
    });
    return { reason, message, details: { kind, name, causes } };
}
/** `conflict with "a" using v1: .data.key`, or `conflicts with "a" using v1:` above lines such as `- .data.key`. */
function conflictsIn(message) {
    return [...message.matchAll(/conflicts? (with "[^"]*")[^:\n]*:((?:\s(?:- )?\.\S+)+)/g)].flatMap(([, whom, fields]) => (fields?.match(/\.\S+/g) ?? []).map((field) => ({
        reason: 'FieldManagerConflict',
        field,
        message: `conflict ${whom}`,
    })));
}
/** kubectl puts its copy of the patch or the object in front of the cause, and both hold Secret data. */
function withoutKubectlsWords(text) {
    return text
        .replace(/^[^]*?\n(?:from server )?for: "STDIN": /, '')
        .replace(/^(?:Error from server(?: \(\w+\))?|error): /, '')
        .replace(/^(?:error (?:when \w+|validating|parsing) "?STDIN"?: )+/, '')
        .replace(/ from "STDIN"/, '')
        .replace(/\n(?:Please review the fields above|ensure CRDs are installed first)[^]*/, '')
        .trim();
}
/** kubectl quotes whole objects in its own errors: `creating patch with:\noriginal:\n{"data":...}\nfor: CAUSE`. */
function withoutDumps(text) {
    const [, what, cause] = /^([^\n:]*):?\n[^]*\nfor: (.*)/.exec(text) ?? [];
    return (cause === undefined ? text : `${what}: ${cause}`).replace(/:?\s*(?:\{\\?"|map\[|&\{)[^]*/, '');
}

// EXTERNAL MODULE: ./src/config/kubectl-args.ts
var kubectl_args = __webpack_require__(3116);
;// CONCATENATED MODULE: ./src/cluster/api/discovery.ts



/** Servers from 1.27 answer with all their groups at once. */
const AGGREGATED = ['v2', 'v2beta1']
    .map((version) => `application/json;g=apidiscovery.k8s.io;v=${version};as=APIGroupDiscoveryList`)
    .concat('application/json')
    .join(',');
/** The kinds that a cluster serves. */
class Discovery {
    resources;
    unavailableGroups;
    byType = new Map();
    constructor(
    /** Each kind's preferred version comes first. */
    resources, 
    /** Groups whose aggregated API server is down. Their kinds are not known, or are known from before. */
    unavailableGroups = []) {
        this.resources = resources;
        this.unavailableGroups = unavailableGroups;
        for (const each of resources)
            this.byType.set((0,identity/* typeOf */.QP)(each), [...(this.byType.get((0,identity/* typeOf */.QP)(each)) ?? []), each]);
    }
    /** The kind in exactly this version. */
    exact(type) {
        return this.byType.get((0,identity/* typeOf */.QP)(type))?.find(({ apiVersion }) => apiVersion === type.apiVersion);
    }
    /** The kind in this version, or else in the one that the server prefers. */
    nearest(type) {
        return this.exact(type) ?? this.byType.get((0,identity/* typeOf */.QP)(type))?.[0];
    }
    isDown(type) {
        return this.unavailableGroups.includes((0,identity/* groupOf */.F8)(type));
    }
    /** The error for a kind that is not among the resources. */
    errorFor({ apiVersion, kind }) {
        return this.isDown({ apiVersion })
            ? new errors/* ApiError */.hD('unavailable', `the server of the API ${(0,identity/* groupOf */.F8)({ apiVersion })} does not answer`)
            : new errors/* ApiError */.hD('not-served', `no matches for kind "${kind}" in version "${apiVersion}"`);
    }
}
async function discover(client, call) {
    const lists = await Promise.all(['/api', '/apis'].map((path) => client.json({ method: 'GET', path, accept: AGGREGATED }, call)));
    const versions = [];
    for (const list of lists) {
        if (list instanceof errors/* ApiError */.hD)
            return list;
        const isAggregated = (0,json/* own */.ZV)(list, 'kind') === 'APIGroupDiscoveryList';
        for (const version of isAggregated ? fromAggregated(list) : await readEachVersion(list, client, call)) {
            if (version instanceof errors/* ApiError */.hD)
                return version;
            versions.push(version);
        }
    }
    const resources = versions.flatMap((version) => version.resources);
    if (resources.length === 0)
        return new errors/* ApiError */.hD('refused', 'the server lists no kinds, so it is no API server');
    return new Discovery(resources, versions.filter(({ isDown }) => isDown).map(identity/* groupOf */.F8));
}
function rootOf(apiVersion) {
    return `${apiVersion.includes('/') ? '/apis' : '/api'}/${apiVersion}`;
}
function fromAggregated(list) {
    return (0,json/* listAt */.gT)(list, 'items').flatMap((group) => (0,json/* listAt */.gT)(group, 'versions').map((version) => {
        const apiVersion = [(0,json/* textAt */.$6)(group, 'metadata', 'name'), (0,json/* textAt */.$6)(version, 'version')].filter(Boolean).join('/');
        const resources = readableFirst((0,json/* listAt */.gT)(version, 'resources')).map((each) => ({
            apiVersion,
            kind: (0,json/* textAt */.$6)(each, 'responseKind', 'kind') ?? '',
            plural: (0,json/* textAt */.$6)(each, 'resource') ?? '',
            namespaced: (0,json/* own */.ZV)(each, 'scope') === 'Namespaced',
            hasStatus: (0,json/* listAt */.gT)(each, 'subresources').some((sub) => (0,json/* own */.ZV)(sub, 'subresource') === 'status'),
        }));
        return { apiVersion, resources, isDown: (0,json/* own */.ZV)(version, 'freshness') === 'Stale' };
    }));
}
function readEachVersion(list, client, call) {
    const versionsOf = (group) => [(0,json/* own */.ZV)(group, 'preferredVersion'), ...(0,json/* listAt */.gT)(group, 'versions')].map((each) => (0,json/* textAt */.$6)(each, 'groupVersion'));
    const names = new Set([...(0,json/* listAt */.gT)(list, 'versions').map(String), ...(0,json/* listAt */.gT)(list, 'groups').flatMap(versionsOf)]);
    const read = async (apiVersion) => {
        const request = { method: 'GET', path: rootOf(apiVersion) };
        // An aggregated API may be down for days, and retrying it would slow down every run.
        let answer = await client.json(request, { deadline: call.deadline.within(0) });
        if ((0,errors/* hasReason */.D0)(answer, 'throttled'))
            answer = await client.json(request, call);
        if (answer instanceof errors/* ApiError */.hD)
            return answer.is('throttled') ? answer : { apiVersion, resources: [], isDown: true };
        const resources = readableFirst((0,json/* listAt */.gT)(answer, 'resources')).map((each) => ({
            apiVersion,
            kind: (0,json/* textAt */.$6)(each, 'kind') ?? '',
            plural: (0,json/* textAt */.$6)(each, 'name') ?? '',
            namespaced: (0,json/* own */.ZV)(each, 'namespaced') === true,
            hasStatus: (0,json/* listAt */.gT)(answer, 'resources').some((sub) => (0,json/* own */.ZV)(sub, 'name') === `${(0,json/* textAt */.$6)(each, 'name')}/status`),
        }));
        return { apiVersion, resources: resources.filter(({ plural }) => !plural.includes('/')), isDown: false };
    };
    return Promise.all([...names].filter((name) => name !== undefined).map(read));
}
/**
 * Two resources can share a kind. OpenShift's `processedtemplates` takes a Template and stores nothing, and is listed
 * before `templates`. The resource that stores the objects is the one from which they can be read.
 */
function readableFirst(resources) {
    const isReadable = (resource) => Number((0,json/* listAt */.gT)(resource, 'verbs').includes('get'));
    return resources.toSorted((a, b) => isReadable(b) - isReadable(a));
}
/** The path of a collection, or with `name` of one object. Names are users' text, so each is escaped. */
function pathOf({ apiVersion, plural, namespaced }, { namespace, name }) {
    const segments = [...(namespaced && namespace ? ['namespaces', namespace] : []), plural, ...(name ? [name] : [])];
    return `${rootOf(apiVersion)}/${segments.map(encodeURIComponent).join('/')}`;
}
function withQuery(path, query) {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    const text = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
    return text === '' ? path : `${path}?${text}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
;// CONCATENATED MODULE: ./src/cluster/api/relay.ts







function jsonReply(value, status = 200) {
    return { status, body: Buffer.from((0,json/* stringifyJson */.sd)(value)), contentType: 'application/json' };
}
function statusReply(code, reason, message) {
    return jsonReply({ apiVersion: 'v1', kind: 'Status', status: 'Failure', code, reason, message }, code);
}
function errorReply(error) {
    if (error.is('not-found', 'namespace-missing', 'not-served'))
        return statusReply(404, 'NotFound', error.message);
    // The request has had its retries, so kubectl gets a status that it does not retry.
    return error.is('conflict')
        ? statusReply(409, 'Conflict', error.message)
        : statusReply(400, 'BadRequest', error.message);
}
/**
 * A server on loopback that kubectl takes for the cluster. Each kubectl gets an unguessable path of its own, in a
 * private file: its command line is open to every user of the machine.
 */
class Relay {
    folder;
    namespace;
    handlers = new Map();
    server = (0,external_node_http_.createServer)((incoming, outgoing) => void this.serve(incoming, outgoing));
    listening;
    bug;
    constructor(folder, namespace) {
        this.folder = folder;
        this.namespace = namespace;
    }
    /** Lends `use` the flags that lead a kubectl to `handler`. */
    async session(handler, use) {
        await (this.listening ??= (0,external_node_events_.once)(this.server.listen(0, '127.0.0.1'), 'listening'));
        const secret = (0,external_node_crypto_.randomUUID)();
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.folder, 'relay-'));
        const server = `http://127.0.0.1:${this.server.address().port}/${secret}`;
        const config = {
            apiVersion: 'v1',
            kind: 'Config',
            clusters: [{ name: 'relay', cluster: { server } }],
            contexts: [{ name: 'relay', context: { cluster: 'relay', namespace: this.namespace } }],
        };
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'config'), JSON.stringify(config), { mode: 0o600 });
        this.handlers.set(secret, handler);
        try {
            const result = await use([`--kubeconfig=${(0,external_node_path_.join)(folder, 'config')}`, '--context=relay', `--cache-dir=${folder}`]);
            if (this.bug !== undefined)
                throw this.bug;
            return result;
        }
        finally {
            this.handlers.delete(secret);
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
        }
    }
    close() {
        this.server.close().closeAllConnections();
    }
    async serve(incoming, outgoing) {
        const [, secret = '', path = ''] = /^\/([^/]*)(\/.*)$/.exec(incoming.url ?? '') ?? [];
        const handler = this.handlers.get(secret);
        // A request that was cut off is never passed on.
        const body = handler && (await (0,consumers_.text)(incoming).catch(() => undefined));
        if (handler === undefined || body === undefined)
            return void outgoing.writeHead(404, { connection: 'close' }).end();
        const { accept, 'content-type': contentType } = incoming.headers;
        try {
            const reply = await handler({ method: incoming.method ?? '', path, body: body || undefined, contentType, accept });
            outgoing.writeHead(reply.status, { 'content-type': reply.contentType ?? 'application/json' }).end(reply.body);
        }
        catch (error) {
            this.bug ??= error;
            outgoing.writeHead(400).end();
        }
    }
}

;// CONCATENATED MODULE: ./src/cluster/api/relay-session.ts








/**
 * Stands between one kubectl and the server. kubectl sends one request at a time, so its reads are answered from what
 * we know, and each write is acknowledged at once and sent on beside the others.
 */
class RelaySession {
    client;
    call;
    withOpenApi;
    /** Only for the objects whose request has arrived. */
    outcomes = new Map();
    wasReached = false;
    byPath;
    discovery;
    constructor(writes, client, call, 
    /** Whether kubectl gets the server's OpenAPI documents, which it is slow to parse. */
    withOpenApi) {
        this.client = client;
        this.call = call;
        this.withOpenApi = withOpenApi;
        this.byPath = (0,collections/* groupBy */.$)(writes, ({ resource, id }) => normalizePath(pathOf(resource, id)));
        this.discovery = discoveryDocuments(new Set(writes.map(({ resource }) => resource)));
    }
    handle = (request) => {
        this.wasReached = true;
        const path = normalizePath(request.path);
        if (request.method !== 'GET')
            return this.write(request, path);
        const [write] = this.writesAt(path);
        if (write !== undefined)
            return this.read(request, write);
        if (path.startsWith('/openapi/') && this.withOpenApi)
            return forward(request, this.client, this.call);
        // kubectl looks for the namespace of an object that is missing. The write will tell.
        const name = /^\/api\/v1\/namespaces\/([^/]+)$/.exec(path)?.[1];
        const document = name ? { apiVersion: 'v1', kind: 'Namespace', metadata: { name } } : this.discovery.get(path);
        return document === undefined ? NOT_FOUND : jsonReply(document);
    };
    /** A path may end in a subresource. */
    writesAt(path) {
        return this.byPath.get(path) ?? this.byPath.get(path.replace(/\/(status|scale|resize)$/, '')) ?? [];
    }
    async read(request, write) {
        const live = write.live === undefined ? await this.client.json(request, this.call) : write.live;
        if (live === null)
            return NOT_FOUND;
        if (!(live instanceof errors/* ApiError */.hD))
            return jsonReply(liveForKubectl(live));
        // A write that follows replaces this outcome.
        if (!live.is('not-found', 'namespace-missing'))
            this.outcomes.set(write, Promise.resolve({ result: live, warnings: [] }));
        return errorReply(live);
    }
    write(request, path) {
        const body = (0,json/* objectAt */.lJ)((0,json/* parseJson */.qF)(request.body ?? '{}'));
        const candidates = this.writesAt(request.method === 'POST' ? `${path}/${(0,identity/* idOf */.TH)(body).name}` : path);
        // Objects with one `generateName` share a path, and come in order.
        const write = candidates.find((each) => !(0,identity/* hasGeneratedName */.HO)(each.object) || !this.outcomes.has(each));
        if (write === undefined || request.method === 'DELETE')
            return statusReply(400, 'BadRequest', 'unexpected request');
        this.outcomes.set(write, this.send(write, request, body));
        // kubectl accepts its own body or the manifest as the result. Neither has field managers for it to migrate.
        return jsonReply((0,json/* textAt */.$6)(body, 'kind') && (0,json/* textAt */.$6)(body, 'metadata', 'name') ? body : write.object);
    }
    async send(write, request, body) {
        const { deadline, dryRun } = this.call;
        const url = new URL(request.path, 'http://relay');
        url.searchParams.delete('timeout');
        url.searchParams.set('fieldValidation', (0,kubectl_args/* fieldValidationOf */.fH)(write.args));
        if (dryRun)
            url.searchParams.set('dryRun', 'All');
        const warnings = [];
        const result = await this.client.json({ ...request, path: url.pathname + url.search, body: amendBody(request, body, write), accept: undefined }, { deadline, onWarning: (text) => warnings.push(text), isUnrepeatable: !dryRun && (0,identity/* hasGeneratedName */.HO)(write.object) });
        return { result, warnings };
    }
}
async function forward(request, client, { deadline }) {
    const response = await client.send(request, { deadline });
    return response instanceof errors/* ApiError */.hD ? errorReply(response) : response;
}
const NOT_FOUND = statusReply(404, 'NotFound', 'not found');
/** The path without its query, and unescaped: Go and JavaScript escape different characters. */
function normalizePath(path) {
    return decodeURIComponent(path.replace(/\?.*/, ''));
}
/** Discovery documents by path. They list only the kinds that are written, which makes kubectl start much faster. */
function discoveryDocuments(resources) {
    const versions = (0,collections/* groupBy */.$)(resources, ({ apiVersion }) => apiVersion);
    const named = [...versions.keys()].filter((apiVersion) => apiVersion.includes('/'));
    const groups = Array.from((0,collections/* groupBy */.$)(named, (apiVersion) => (0,identity/* groupOf */.F8)({ apiVersion })), ([name, ofGroup]) => ({
        name,
        versions: ofGroup.map((groupVersion) => ({ groupVersion, version: groupVersion.slice(name.length + 1) })),
    }));
    const lists = Array.from(versions, ([groupVersion, served]) => {
        const entries = served.map(({ plural, kind, namespaced }) => ({ name: plural, kind, namespaced, verbs: [] }));
        return [rootOf(groupVersion), { kind: 'APIResourceList', groupVersion, resources: entries }];
    });
    return new Map([
        ['/api', { kind: 'APIVersions', versions: versions.has('v1') ? ['v1'] : [] }],
        ['/apis', { kind: 'APIGroupList', apiVersion: 'v1', groups }],
        ...lists,
    ]);
}

// EXTERNAL MODULE: ./src/cluster/api/write-flags.ts
var write_flags = __webpack_require__(644);
;// CONCATENATED MODULE: ./src/cluster/api/apply.ts










/** kubectl reads a whole batch before it sends the first object. */
const MAX_BATCH = 200;
const KUBECTL_CONCURRENCY = 2;
/** One kubectl call may take this long even under a short `timeout`, which is meant for waiting. */
const MIN_CALL_LIMIT_MS = 120_000;
/** Has kubectl make the writes, so that patches, records and field managers are exactly its own. */
class Applier {
    kubectl;
    connectionFlags;
    client;
    relay;
    constructor(kubectl, 
    /** The flags that lead kubectl straight to the cluster. */
    connectionFlags, client, 
    /** Absent once kubectl is known to run where it cannot reach the relay. */
    relay) {
        this.kubectl = kubectl;
        this.connectionFlags = connectionFlags;
        this.client = client;
        this.relay = relay;
    }
    get isRelayed() {
        return this.relay !== undefined;
    }
    async apply(writes, discovery, call) {
        const outcomes = new Map();
        const originals = new Map();
        for (const write of writes) {
            const resource = discovery.exact(write.id);
            if (resource === undefined)
                outcomes.set(write, failed(discovery.errorFor(write.id)));
            else
                originals.set({ ...write, resource }, write);
        }
        const byFlags = (0,collections/* groupBy */.$)(originals.keys(), (write) => (0,write_flags/* writeFlags */.Jp)(write, call.dryRun).join('\n'));
        await (0,parallel/* mapParallel */.EQ)([...byFlags.values()].flatMap(inBatches), KUBECTL_CONCURRENCY, async (batch) => {
            for (const [write, outcome] of await this.applyBatch(batch, call)) {
                outcomes.set(originals.get(write) ?? write, outcome);
            }
        });
        return new Map(await Promise.all(Array.from(outcomes, async ([write, outcome]) => [write, await outcome])));
    }
    /** Flags such as --prune need the server's true answers, so the relay only passes requests on. */
    async applyWholeSet(writes, call) {
        const [first] = writes;
        if (first === undefined)
            return [];
        const run = async (flags) => {
            const args = [...(0,write_flags/* writeFlags */.Jp)(first, false), ...(0,write_flags/* fastPatchFlags */.Gf)(first), ...(0,write_flags/* wholeSetFlags */.P2)(first.args), ...flags];
            const { stdout, error } = await this.kubectl.run(args, kubectlCall(writes, call));
            // configmap/old pruned
            return error?.asPossiblyLanded() ?? stdout.match(/^\S+(?= pruned\r?$)/gm) ?? [];
        };
        return this.relay?.session((request) => forward(request, this.client, call), run) ?? run(this.connectionFlags);
    }
    /** Objects for which kubectl made no request are tried again with OpenAPI, and then singly, to get each one's error. */
    async applyBatch(batch, call) {
        const outcomes = new Map();
        const unsent = () => batch.filter((write) => !outcomes.has(write));
        await this.throughRelay(batch, call, outcomes, { withOpenApi: false });
        // Without OpenAPI, kubectl cannot patch a field that is newer than itself.
        if (unsent().length > 1)
            await this.throughRelay(unsent(), call, outcomes, { withOpenApi: true });
        for (const write of unsent()) {
            const error = await this.throughRelay([write], call, outcomes, { withOpenApi: true });
            if (!outcomes.has(write))
                outcomes.set(write, error === undefined ? this.directly(write, call) : failed(error));
        }
        return outcomes;
    }
    /** Adds the outcome of each request that kubectl makes. Returns the error for the rest, or nothing without a relay. */
    async throughRelay(writes, call, outcomes, { withOpenApi }) {
        const [first] = writes;
        const stopped = () => (call.deadline.signal?.aborted ? errors/* NOT_SENT */.FY : undefined);
        if (this.relay === undefined || first === undefined || stopped())
            return stopped();
        const session = new RelaySession(writes, this.client, call, withOpenApi);
        // kubectl's own validation parses OpenAPI for each object, so the relay asks the server for it instead.
        const flags = [...(0,write_flags/* writeFlags */.Jp)(first, call.dryRun), '--validate=false', ...(withOpenApi ? [] : (0,write_flags/* fastPatchFlags */.Gf)(first))];
        const { error } = await this.relay.session(session.handle, (relayFlags) => this.kubectl.run([...flags, '--output=name', ...relayFlags], kubectlCall(writes, call)));
        for (const [write, outcome] of session.outcomes)
            outcomes.set(write, outcome);
        if (stopped())
            return stopped();
        if (session.wasReached || (await this.reachesRelay(call))) {
            return new errors/* ApiError */.hD('kubectl', error?.message ?? 'kubectl sent no request for it');
        }
        this.relay = undefined;
        return undefined;
    }
    /** Tells a kubectl that runs elsewhere from one that gave up before its first request, as for a wrong flag. */
    async reachesRelay(call) {
        const probe = new RelaySession([], this.client, call, false);
        await this.relay?.session(probe.handle, (flags) => this.kubectl.run(['get', '--raw=/api', ...flags], kubectlCall([], call)));
        return probe.wasReached;
    }
    async directly(write, { deadline, dryRun }) {
        const args = [...(0,write_flags/* writeFlags */.Jp)(write, dryRun), '--output=json', '--show-managed-fields', ...this.connectionFlags];
        const warnings = [];
        const isUnrepeatable = !dryRun && (0,identity/* hasGeneratedName */.HO)(write.object);
        const result = await this.client.perform('POST', { deadline, isUnrepeatable }, async ({ signal }) => {
            const { stdout, stderr, error } = await this.kubectl.run(args, { ...kubectlCall([write], { deadline }), signal });
            warnings.push(...warningsIn(stderr));
            return error ?? objectIn(stdout);
        });
        const mistake = result instanceof errors/* ApiError */.hD ? undefined : patchFailureIn(result, write);
        return { result: mistake === undefined ? result : new errors/* ApiError */.hD('kubectl', mistake).asPossiblyLanded(), warnings };
    }
}
function failed(error) {
    return Promise.resolve({ result: error, warnings: [] });
}
function inBatches(items) {
    const size = Math.ceil(items.length / Math.ceil(items.length / MAX_BATCH));
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}
/** The input is JSON, because YAML that is cut off when we are killed could pass for a whole object. */
function kubectlCall(writes, { deadline }) {
    const input = writes.map(({ object }) => `${(0,json/* toJsonText */.jj)(object)}\n`).join('');
    return { input, timeoutMs: Math.max(deadline.remainingMs, MIN_CALL_LIMIT_MS), signal: deadline.signal };
}

// EXTERNAL MODULE: ./src/core/merge-patch.ts
var merge_patch = __webpack_require__(4596);
// EXTERNAL MODULE: ./src/core/heap.ts + 1 modules
var heap = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
;// CONCATENATED MODULE: ./src/cluster/api/transport.ts


/** The limit for an answer whose request sets none. Once it is parsed, an answer takes several times its size. */
const MAX_ANSWER_BYTES = Math.min(limits/* LIMITS */.b.outputBytes, heap/* HEAP_BYTES */.J / 8);

;// CONCATENATED MODULE: ./src/cluster/api/direct-transport.ts





const VERBS = { GET: 'get', POST: 'create', PUT: 'replace', DELETE: 'delete' };
/** A call includes kubectl's start, its login and whatever leads to it. */
const CALL_OVERHEAD_MS = 10_000;
/** One kubectl call for each request: slow, but it works with a kubectl that runs behind ssh or in a container. */
class DirectTransport {
    kubectl;
    flags;
    prefix;
    concurrency = 4;
    constructor(kubectl, flags, 
    /** The path in the server's URL, where this kubectl would drop it. */
    prefix) {
        this.kubectl = kubectl;
        this.flags = flags;
        this.prefix = prefix;
    }
    async send(request, limits) {
        const { method, path, body, maxBytes = MAX_ANSWER_BYTES } = request;
        if (method === 'PATCH')
            return this.patch(request, limits);
        const input = body === undefined ? [] : ['--filename=-'];
        const { stdout, stderr, error } = await this.kubectl.run([VERBS[method] ?? method, ...this.flags, ...input, `--raw=${this.prefix}${path}`], { input: body, timeoutMs: limits.timeoutMs + CALL_OVERHEAD_MS, signal: limits.signal, maxOutputBytes: maxBytes });
        return error ?? { status: 200, body: Buffer.from(stdout), warnings: warningsIn(stderr) };
    }
    /** `kubectl patch` has no --raw, and would take the patch, Secret data included, on its command line. */
    async patch({ path, body = '{}' }, limits) {
        const current = await this.send({ method: 'GET', path: path.replace(/\?.*/, '') }, limits);
        if (current instanceof errors/* ApiError */.hD)
            return current;
        const patched = (0,merge_patch/* applyMergePatch */.f)((0,json/* parseJson */.qF)(current.body.toString()), (0,json/* parseJson */.qF)(body));
        return this.send({ method: 'PUT', path, body: (0,json/* stringifyJson */.sd)(patched) }, limits);
    }
}

// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(2085);
// EXTERNAL MODULE: ./src/secrets/credentials.ts
var credentials = __webpack_require__(3179);
// EXTERNAL MODULE: ./src/yaml/read.ts + 5 modules
var read = __webpack_require__(7568);
;// CONCATENATED MODULE: ./src/cluster/api/kubeconfig.ts






const POD_NAMESPACE_FILE = '/var/run/secrets/kubernetes.io/serviceaccount/namespace';
/** Reads the `kubeconfig` option, and makes its credentials secret. No error quotes it. */
function parseKubeconfig(text, secrets) {
    for (const credential of (0,credentials/* kubeconfigCredentials */.aO)(text))
        secrets.add(credential);
    const hint = 'Give the text of the file, plain or base64, not its path. For a file, set KUBECONFIG instead.';
    let config;
    try {
        config = (0,json/* toJson */.aB)((0,read/* readYaml */.gM)(text, { file: 'kubeconfig' }).value);
    }
    catch (error) {
        const line = (0,problems/* problemsOf */.GW)(error)[0]?.at?.line ?? 1;
        throw new problems/* UserError */.yo(`The "kubeconfig" input is not a kubeconfig: it is not valid YAML at line ${line}`, { hint });
    }
    if ((0,json/* listAt */.gT)(config, 'clusters').length === 0) {
        throw new problems/* UserError */.yo('The "kubeconfig" input is not a kubeconfig: it has no "clusters"', { hint });
    }
    return config;
}
/** The context called `wanted`, or the current one when none is asked for. Never another: it may be production. */
function findContext(config, wanted, at) {
    const contexts = (0,json/* listAt */.gT)(config, 'contexts');
    const names = contexts.map((context) => (0,json/* textAt */.$6)(context, 'name') ?? '');
    const name = wanted ?? (0,json/* textAt */.$6)(config, 'current-context') ?? '';
    const context = contexts.find((each) => (0,json/* own */.ZV)(each, 'name') === name);
    if (context === undefined) {
        const missing = name === '' ? 'no current context, and the cluster file names none' : `no context "${name}"`;
        const has = names.length === 0 ? 'It has none at all.' : `It has ${names.map((each) => `"${each}"`).join(', ')}.`;
        const hint = [has, (0,suggest/* didYouMean */.a)(name, names), 'Set "context" in the cluster file, or the "context" option.'];
        throw new problems/* UserError */.yo(`The kubeconfig has ${missing}`, { at, hint: hint.filter(Boolean).join(' ') });
    }
    // For a context without a server, kubectl would try localhost:8080.
    const clusterName = (0,json/* textAt */.$6)(context, 'context', 'cluster');
    const cluster = (0,json/* listAt */.gT)(config, 'clusters').find((each) => (0,json/* own */.ZV)(each, 'name') === clusterName);
    const server = (0,json/* textAt */.$6)(cluster, 'cluster', 'server');
    if (!server)
        throw new problems/* UserError */.yo(`The kubeconfig has no server for its context "${name}"`);
    const user = (0,json/* listAt */.gT)(config, 'users').find((each) => (0,json/* own */.ZV)(each, 'name') === (0,json/* textAt */.$6)(context, 'context', 'user'));
    const hasLoginPlugin = (0,json/* textAt */.$6)(user, 'user', 'exec', 'command') !== undefined;
    return { name, server, hasLoginPlugin, namespace: (0,json/* textAt */.$6)(context, 'context', 'namespace') || 'default' };
}
/** With no kubeconfig, kubectl in a pod uses that pod's account and namespace. */
function podContext(config, env) {
    if ((0,json/* listAt */.gT)(config, 'contexts').length > 0 || !env.KUBERNETES_SERVICE_HOST)
        return undefined;
    const mounted = (0,external_node_fs_.existsSync)(POD_NAMESPACE_FILE) ? (0,external_node_fs_.readFileSync)(POD_NAMESPACE_FILE, 'utf8').trim() : '';
    return { name: 'in-cluster', server: '', namespace: env.POD_NAMESPACE || mounted || 'default', isInPod: true };
}

// EXTERNAL MODULE: ./src/core/process.ts + 1 modules
var core_process = __webpack_require__(1997);
// EXTERNAL MODULE: ./src/core/programs.ts
var programs = __webpack_require__(6894);
;// CONCATENATED MODULE: ./src/cluster/api/kubectl.ts






/** The tests also run with this version. */
const OLDEST_SUPPORTED_MINOR = 28;
/** Earlier versions lack flags that every apply needs. */
const OLDEST_USABLE_MINOR = 21;
const LOCAL_CALL_MS = 60_000;
/** The user's kubectl program. */
class Kubectl {
    program;
    env;
    cwd;
    debug;
    constructor(program, env, cwd, debug) {
        this.program = program;
        this.env = env;
        this.cwd = cwd;
        this.debug = debug;
    }
    async run(args, call) {
        const start = performance.now();
        const result = await (0,core_process/* runProcess */.R)(this.program, args, { ...call, env: this.env, cwd: this.cwd }).catch((error) => {
            throw (0,programs/* notStarted */.DY)('kubectl', this.program, error);
        });
        this.debug(`kubectl ${args.join(' ')}: exit ${result.status} in ${Math.round(performance.now() - start)} ms`);
        return { ...result, error: errorOf(result, call) };
    }
    /** Starts a kubectl that runs until it is stopped. */
    start(args, settings) {
        return (0,core_process/* startProcess */.k)(this.program, args, { env: this.env, cwd: this.cwd, ...settings }).catch((error) => {
            throw (0,programs/* notStarted */.DY)('kubectl', this.program, error);
        });
    }
    /** The answer of a command that needs no cluster. */
    async ask(args, signal) {
        const { stdout, error } = await this.run([...args, '--output=json'], { timeoutMs: LOCAL_CALL_MS, signal });
        try {
            return error ?? (0,json/* parseJson */.qF)(stdout);
        }
        catch {
            return new errors/* ApiError */.hD('kubectl', `"${this.program}" does not answer as kubectl does. Check the "kubectl" option.`);
        }
    }
    /** Returns kubectl's minor version, if it prints one. Throws when kubectl is too old to work. */
    async checkVersion(warn, signal) {
        const answer = await this.ask(['version', '--client'], signal);
        const version = answer instanceof errors/* ApiError */.hD ? undefined : (0,json/* textAt */.$6)(answer, 'clientVersion', 'gitVersion');
        this.debug(`kubectl ${version ?? 'of unknown version'}, Node ${process.version}`);
        // v1.33.2, v1.33.2-eks-4096722
        const minor = Number(/^v1\.(\d+)/.exec(version ?? '')?.[1]);
        if (Number.isNaN(minor))
            return undefined;
        const message = `kubectl ${version} is too old: the oldest that is supported is 1.${OLDEST_SUPPORTED_MINOR}`;
        if (minor < OLDEST_USABLE_MINOR)
            throw new problems/* UserError */.yo(message, { hint: (0,programs/* installHint */.J8)('kubectl') });
        if (minor < OLDEST_SUPPORTED_MINOR)
            warn({ message, hint: (0,programs/* installHint */.J8)('kubectl'), severity: 'notice' });
        return minor;
    }
}
function errorOf({ status, timedOut, overflowed, stderr }, { timeoutMs, maxOutputBytes = 0 }) {
    if (overflowed)
        return (0,errors/* answerTooLarge */.AU)(maxOutputBytes);
    if (timedOut)
        return new errors/* ApiError */.hD('no-answer', `kubectl got no answer in ${Math.round(timeoutMs / 1000)}s`);
    if (status === null)
        return new errors/* ApiError */.hD('no-answer', 'kubectl was stopped before it had an answer');
    return status === 0 ? undefined : errorFromKubectl(stderr, status);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/yaml/documents.ts
var yaml_documents = __webpack_require__(7645);
;// CONCATENATED MODULE: ./src/cluster/api/kuberc.ts






const OFF = 'off';
const POLICY_PREFIX = 'credentialPlugin';
/**
 * The value of KUBERC for our calls. The default flags and aliases in the user's kuberc would change what they do, but
 * its policy on login plugins must hold. So kubectl gets a copy in `folder` that has the policy alone.
 */
function policyOnlyKuberc(env, cwd, folder) {
    if (env.KUBERC === OFF)
        return OFF;
    const file = (0,external_node_path_.resolve)(cwd, env.KUBERC || (0,external_node_path_.join)(env.HOME || (0,external_node_os_.homedir)(), '.kube', 'kuberc'));
    const text = readIfPossible(file);
    if (!text.includes(POLICY_PREFIX))
        return OFF;
    const documents = Array.from((0,yaml_documents/* splitDocuments */.Z)(text, file), (piece) => (0,json/* toJson */.aB)((0,read/* readYaml */.gM)(piece.text, { file }).value));
    const policies = documents.filter(Boolean).map((document) => policyIn((0,json/* objectAt */.lJ)(document)));
    const copy = (0,external_node_path_.join)(folder, 'kuberc');
    (0,external_node_fs_.writeFileSync)(copy, policies.map((policy) => `---\n${(0,json/* stringifyJson */.sd)(policy)}\n`).join(''), { mode: 0o600 });
    return copy;
}
function policyIn(preferences) {
    const isKept = (key) => key === 'apiVersion' || key === 'kind' || key.startsWith(POLICY_PREFIX);
    return Object.fromEntries(Object.entries(preferences).filter(([key]) => isKept(key)));
}
/** Most users have no kuberc. kubectl does not take a policy from a file that it cannot read either. */
function readIfPossible(file) {
    try {
        return (0,external_node_fs_.readFileSync)(file, 'utf8');
    }
    catch {
        return '';
    }
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/cluster/api/proxy-process.ts




const START_MS = 30_000;
const MAX_STDERR_LENGTH = 4000;
/** Gives nothing when the proxy does not start, or listens where we cannot reach it, as behind ssh. */
async function startProxy(kubectl, flags, { folder, socketFolder, signal }) {
    const socketPath = process.platform === 'win32' ? undefined : (0,external_node_path_.join)(socketFolder, `${(0,external_node_crypto_.randomUUID)().slice(0, 8)}.sock`);
    const prefix = socketPath === undefined ? `/${(0,external_node_crypto_.randomUUID)()}` : '';
    const listening = socketPath === undefined ? ['--port=0', `--api-prefix=${prefix}/`] : [`--unix-socket=${socketPath}`];
    // The default --reject-paths also refuses a ConfigMap "executor" in a namespace "pods".
    const args = ['proxy', ...flags, '--append-server-path', '--reject-paths=^$', ...listening];
    const { child, stop } = await kubectl.start(args, { privateFolders: [folder, socketFolder], marker: socketPath });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr = (stderr + chunk.toString()).slice(-MAX_STDERR_LENGTH)));
    const announced = await new Promise((resolve) => {
        let stdout = '';
        child.stdout.on('data', (chunk) => {
            const [, named] = /Starting to serve on (.+)\n/.exec((stdout += chunk.toString())) ?? [];
            if (named !== undefined)
                resolve(named.trim());
        });
        const giveUp = () => resolve(undefined);
        child.on('error', giveUp).on('exit', giveUp);
        signal?.addEventListener('abort', giveUp, { once: true });
        setTimeout(giveUp, START_MS).unref();
    });
    const address = socketPath === undefined ? { host: '127.0.0.1', port: Number(announced?.split(':')[1]) } : { socketPath };
    const isUp = announced !== undefined && (await isReachable(address));
    kubectl.debug(`kubectl proxy ${flags.join(' ')}: ${isUp ? 'listening' : `cannot be used. ${stderr.trim()}`}`);
    if (!isUp)
        return void stop();
    const hasEnded = () => child.exitCode !== null || child.signalCode !== null;
    return { address, prefix, hasEnded, stderr: () => stderr, stop };
}
async function isReachable(address) {
    const socket = 'socketPath' in address ? (0,external_node_net_.connect)(address.socketPath) : (0,external_node_net_.connect)(address.port, address.host);
    try {
        await (0,external_node_events_.once)(socket, 'connect');
        return true;
    }
    catch {
        return false;
    }
    finally {
        socket.destroy();
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/cluster/api/proxy-transport.ts






/** `299 - "v1 Endpoints is deprecated"` */
const WARNING = /^\d{3} \S+ "((?:[^"\\]|\\.)*)"/;
const STDERR_DELAY_MS = 200;
/** The time-out starts anew when this much has arrived. A large answer on a slow line goes on, and a trickle ends. */
const PROGRESS_BYTES = 128 * 1024;
const NEWLINE = 0x0a;
/** Requests through one `kubectl proxy`, which logs in once. A proxy that dies is replaced. */
class ProxyTransport {
    proxy;
    restart;
    clock;
    concurrency = 32;
    agent = new external_node_http_.Agent({ keepAlive: true });
    restarting;
    isClosed = false;
    constructor(proxy, restart, clock) {
        this.proxy = proxy;
        this.restart = restart;
        this.clock = clock;
    }
    send(request, limits) {
        return this.exchange(request, limits);
    }
    stream(request, limits, onLine) {
        return this.exchange(request, limits, onLine);
    }
    close() {
        this.isClosed = true;
        this.agent.destroy();
        this.proxy.stop();
    }
    async exchange({ method, path, body, contentType, accept = 'application/json', maxBytes = MAX_ANSWER_BYTES }, { timeoutMs, signal }, onLine) {
        if (this.proxy.hasEnded() && !this.isClosed)
            await (this.restarting ??= this.replaceProxy());
        const { address, prefix, hasEnded } = this.proxy;
        const headers = {
            host: 'localhost',
            accept,
            'user-agent': 'kontemplate',
            ...(body !== undefined && {
                'content-type': contentType ?? 'application/json',
                'content-length': Buffer.byteLength(body),
            }),
        };
        const outgoing = (0,external_node_http_.request)({ ...address, agent: this.agent, method, path: prefix + path, headers, signal });
        outgoing.on('error', () => { });
        let hasTimedOut = false;
        let cancelTimer = () => { };
        const restartTimer = () => {
            cancelTimer();
            cancelTimer = this.clock.after(timeoutMs, () => {
                hasTimedOut = true;
                outgoing.destroy(new Error('timed out'));
            });
        };
        restartTimer();
        try {
            const [incoming] = (await (0,external_node_events_.once)(outgoing.end(body), 'response'));
            const answer = await readBody(incoming, maxBytes, restartTimer, incoming.statusCode === 200 ? onLine : undefined);
            if (answer === undefined)
                return (0,errors/* answerTooLarge */.AU)(maxBytes);
            const response = responseOf(incoming, answer);
            return (await this.proxyFailureIn(response)) ?? response;
        }
        catch (error) {
            if (hasTimedOut)
                return new errors/* ApiError */.hD('no-answer', `the server gave no answer in ${Math.round(timeoutMs / 1000)}s`);
            if (signal?.aborted)
                return new errors/* ApiError */.hD('no-answer', 'the run was stopped before the server had answered');
            const cause = hasEnded() ? 'kubectl proxy has ended' : 'the connection through kubectl proxy broke';
            return new errors/* ApiError */.hD('no-answer', `${cause} (${error.message})`);
        }
        finally {
            cancelTimer();
        }
    }
    async replaceProxy() {
        this.proxy.stop();
        this.proxy = (await this.restart()) ?? this.proxy;
        this.restarting = undefined;
        if (this.isClosed)
            this.proxy.stop();
    }
    /** The proxy answers 500 in plain text when it cannot log in or reach the server. */
    async proxyFailureIn({ status, contentType, body }) {
        if (status !== 500 || !contentType?.startsWith('text/plain'))
            return undefined;
        const said = body.toString().trim();
        if (!said.startsWith('getting credentials'))
            return new errors/* ApiError */.hD('no-answer', said || 'the connection failed');
        // The plugin's own words come through another pipe than this answer.
        await (0,promises_.setTimeout)(STDERR_DELAY_MS);
        return new errors/* ApiError */.hD('unauthorized', [said, ...new Set(linesOf(this.proxy.stderr()))].join('\n').trim());
    }
}
/** With `onLine`, whole lines go there and only the rest is kept. Gives nothing once more than `maxBytes` are kept. */
async function readBody(incoming, maxBytes, onProgress, onLine) {
    let kept = [];
    let [keptBytes, newBytes] = [0, 0];
    for await (const chunk of incoming) {
        newBytes += chunk.length;
        if (newBytes >= PROGRESS_BYTES) {
            newBytes = 0;
            onProgress();
        }
        const end = onLine === undefined ? -1 : chunk.lastIndexOf(NEWLINE);
        if (end >= 0) {
            for (const line of Buffer.concat([...kept, chunk.subarray(0, end)])
                .toString()
                .split('\n'))
                onLine?.(line);
            [kept, keptBytes] = [[], 0];
        }
        kept.push(chunk.subarray(end + 1));
        keptBytes += chunk.length - end - 1;
        if (keptBytes > maxBytes)
            return undefined;
    }
    return Buffer.concat(kept);
}
function responseOf({ statusCode = 0, headers, headersDistinct }, body) {
    const warnings = (headersDistinct.warning ?? []).flatMap((header) => WARNING.exec(header)?.slice(1) ?? []);
    const [date, retryAfter = ''] = [Date.parse(headers.date ?? ''), headers['retry-after']];
    // Retry-After holds seconds or a date.
    const retryAfterMs = Number(retryAfter) * 1000 || Date.parse(retryAfter) - date;
    return {
        status: statusCode,
        body,
        contentType: headers['content-type'],
        // Node reads headers as Latin-1, and the server writes UTF-8.
        warnings: warnings.map((text) => Buffer.from(text.replace(/\\(.)/g, '$1'), 'latin1').toString()),
        retryAfterMs: retryAfterMs > 0 ? retryAfterMs : undefined,
        date: date || undefined,
    };
}

;// CONCATENATED MODULE: ./src/cluster/api/lost-creations.ts




/**
 * When the answer to a creation is lost, the retry is refused: the object exists, or has taken its own node port or the
 * last of a quota. Such a write has succeeded if the object is there and holds what was sent.
 */
async function recoverLostCreations(outcomes, api, { deadline }) {
    const recover = async ([write, outcome]) => {
        const { result } = outcome;
        const isCreation = (write.verb === 'create' || write.live === null) && !(0,identity/* hasGeneratedName */.HO)(write.object);
        const isInDoubt = isCreation && result instanceof errors/* ApiError */.hD && result.mayHaveLanded && !result.isAboutConnection;
        const created = isInDoubt ? await findCreated(write, api, { deadline }) : undefined;
        return [write, { ...outcome, result: created ?? result }];
    };
    return new Map(await Promise.all(Array.from(outcomes, recover)));
}
async function findCreated({ id, object }, api, call) {
    const live = await api.get(id, call);
    if (live === undefined || live instanceof errors/* ApiError */.hD)
        return undefined;
    if ((0,compare/* holdsAll */.mA)((0,kubernetes_live/* lastApplied */.EY)(live), object) || (0,compare/* holdsAll */.mA)(live, object))
        return live;
    // Without a last-applied record, only the server can tell that `cpu: 0.5` is the `500m` that it has stored.
    const patched = await api.patch(id, object, call, { dryRun: true });
    return !(patched instanceof errors/* ApiError */.hD) && (0,compare/* sameContent */.Cm)(live, patched) ? live : undefined;
}

;// CONCATENATED MODULE: ./src/cluster/api/server-api.ts






/** The server ends a watch after this long, so one that is silent for longer is dead. */
const WATCH_SECONDS = 20;
const WATCH_SLACK_MS = 10_000;
const METADATA_ONLY = 'application/json;as=PartialObjectMetadataList;g=meta.k8s.io;v=v1,application/json';
/** A real cluster, behind kubectl. */
class ServerApi {
    client;
    applier;
    discovery;
    schemas = new Map();
    constructor(client, applier, discovery) {
        this.client = client;
        this.applier = applier;
        this.discovery = discovery;
    }
    now() {
        return this.client.now();
    }
    get isRelayed() {
        return this.applier.isRelayed;
    }
    async discover(call) {
        const discovery = await discover(this.client, call);
        if (!(discovery instanceof errors/* ApiError */.hD))
            this.discovery = discovery;
    }
    schema(apiVersion, call) {
        const isServed = this.discovery.resources.some((resource) => resource.apiVersion === apiVersion);
        if (!isServed)
            return Promise.resolve(new errors/* ApiError */.hD('not-served', `the cluster does not serve ${apiVersion}`));
        const schema = this.schemas.get(apiVersion) ?? this.read(`/openapi/v3${rootOf(apiVersion)}`, call);
        this.schemas.set(apiVersion, schema);
        return schema;
    }
    async get(id, call) {
        const result = await this.request('GET', id, call);
        const isAbsent = result instanceof errors/* ApiError */.hD && result.is('not-found', 'namespace-missing');
        return isAbsent ? undefined : result;
    }
    async list(collection, call, { maxBytes, isMetadataOnly, ...query } = {}) {
        const resource = this.discovery.nearest(collection);
        if (resource === undefined)
            return this.discovery.errorFor(collection);
        const path = withQuery(pathOf(resource, { namespace: collection.namespace }), query);
        const accept = isMetadataOnly ? METADATA_ONLY : undefined;
        const list = await this.client.json({ method: 'GET', path, accept, maxBytes }, call);
        if (list instanceof errors/* ApiError */.hD)
            return list;
        if ((0,json/* own */.ZV)(list, 'items') === undefined)
            return new errors/* ApiError */.hD('refused', 'the answer is not a list');
        const { apiVersion, kind } = resource;
        const items = (0,json/* listAt */.gT)(list, 'items').filter(json/* isObject */.Gv);
        return {
            items: items.map((item) => ({ ...item, apiVersion, kind })),
            isComplete: !(0,json/* textAt */.$6)(list, 'metadata', 'continue'),
        };
    }
    async watch({ name, resourceVersion, ...collection }, { deadline: { signal } }, onEvent) {
        const resource = this.discovery.nearest(collection);
        if (resource === undefined)
            return this.discovery.errorFor(collection);
        // In a field selector, these three characters need a backslash.
        const fieldSelector = name && `metadata.name=${name.replace(/[\\,=]/g, '\\$&')}`;
        const query = { watch: true, resourceVersion, fieldSelector, timeoutSeconds: WATCH_SECONDS };
        let error;
        const onLine = (line) => {
            const event = objectIn(line);
            const object = event instanceof errors/* ApiError */.hD ? undefined : (0,json/* own */.ZV)(event, 'object');
            if (event instanceof errors/* ApiError */.hD || !(0,json/* isObject */.Gv)(object))
                return;
            if ((0,json/* own */.ZV)(event, 'type') === 'ERROR')
                error = (0,errors/* errorFromStatus */.x$)(object);
            else
                onEvent({ object, isDeleted: (0,json/* own */.ZV)(event, 'type') === 'DELETED' });
        };
        const path = withQuery(pathOf(resource, collection), query);
        return ((await this.client.stream(path, { timeoutMs: WATCH_SECONDS * 1000 + WATCH_SLACK_MS, signal }, onLine)) ?? error);
    }
    async apply(writes, call) {
        const outcomes = await this.applier.apply(writes, this.discovery, call);
        return call.dryRun ? outcomes : recoverLostCreations(outcomes, this, call);
    }
    applyWholeSet(writes, call) {
        return this.applier.applyWholeSet(writes, call);
    }
    save(id, object, call, { dryRun = false } = {}) {
        const isNew = (0,json/* textAt */.$6)(object, 'metadata', 'resourceVersion') === undefined;
        const query = { dryRun: dryRun ? 'All' : undefined };
        return this.request(isNew ? 'POST' : 'PUT', isNew ? { ...id, name: '' } : id, call, { body: object, query });
    }
    patch(id, patch, call, { dryRun = false } = {}) {
        const query = { dryRun: dryRun ? 'All' : undefined };
        return this.request('PATCH', id, call, { body: patch, contentType: 'application/merge-patch+json', query });
    }
    async delete(id, call, { dryRun, preconditions, args } = {}) {
        const conditions = Object.entries(preconditions ?? {}).filter(([, value]) => value !== undefined);
        // With a body, the server ignores the options in the query.
        const body = {
            ...(0,write_flags/* deleteOptionsOf */.V4)(args),
            preconditions: Object.fromEntries(conditions),
            ...(dryRun && { dryRun: ['All'] }),
        };
        const result = await this.request('DELETE', id, call, { body });
        return result instanceof errors/* ApiError */.hD && !result.is('not-found', 'namespace-missing') ? result : undefined;
    }
    async logs(pod, query, call) {
        const resource = this.discovery.nearest(pod);
        if (resource === undefined)
            return this.discovery.errorFor(pod);
        const path = withQuery(`${pathOf(resource, pod)}/log`, query);
        const response = await this.client.send({ method: 'GET', path, accept: '*/*' }, call);
        return response instanceof errors/* ApiError */.hD ? response : response.body.toString();
    }
    read(path, call) {
        return this.client.json({ method: 'GET', path }, call);
    }
    async request(method, id, call, { body, contentType, query = {} } = {}) {
        const resource = this.discovery.nearest(id);
        if (resource === undefined)
            return this.discovery.errorFor(id);
        const path = withQuery(pathOf(resource, id), query);
        return this.client.json({ method, path, body: body && (0,json/* stringifyJson */.sd)(body), contentType }, call);
    }
}

;// CONCATENATED MODULE: ./src/cluster/api/connect.ts




















const CONFIG_MAPS = { apiVersion: 'v1', kind: 'ConfigMap', plural: 'configmaps', namespaced: true };
const FIRST_CONTACT_RETRIES_MS = 5000;
const FIRST_CONTACT_TIMEOUT_MS = 10_000;
/** The first request waits for the login plugin, which may ask a cloud's identity service. */
const LOGIN_TIMEOUT_MS = 30_000;
/** The path of a socket may have 104 bytes on macOS, and ours add up to 40 to that of the temporary folder. */
const MAX_SOCKET_PARENT_BYTES = 60;
/** Up to this version, `kubectl get --raw` drops the path in the server's URL. */
const LAST_MINOR_THAT_DROPS_PATH = 33;
/** Lends `use` the clusters. Processes, sockets, the kubeconfig and any token beside it go on every way out. */
function withClusters(settings, run, use) {
    const { tempDir } = settings;
    const socketParent = Buffer.byteLength(tempDir) <= MAX_SOCKET_PARENT_BYTES || process.platform === 'win32' ? tempDir : '/tmp';
    return (0,cleanup/* withTempFolder */.JJ)(tempDir, (folder) => (0,cleanup/* withTempFolder */.JJ)(socketParent, async (socketFolder) => {
        const connections = new Connections(settings, run, folder, socketFolder);
        try {
            return await use({ main: await connections.reachedBy([]), reachedBy: connections.reachedBy });
        }
        finally {
            connections.close();
        }
    }));
}
class Connections {
    settings;
    run;
    folder;
    socketFolder;
    clusters = new Map();
    opened = [];
    kubectl;
    givenConfig;
    minor;
    constructor(settings, run, folder, socketFolder) {
        this.settings = settings;
        this.run = run;
        this.folder = folder;
        this.socketFolder = socketFolder;
        const { kubeconfig, env, workspace } = settings;
        const path = (0,external_node_path_.join)(folder, 'kubeconfig');
        if (kubeconfig !== undefined) {
            this.givenConfig = parseKubeconfig(kubeconfig, run.secrets);
            (0,external_node_fs_.writeFileSync)(path, kubeconfig, { mode: 0o600 });
        }
        const kubectlEnv = {
            ...env,
            ...(kubeconfig !== undefined && { KUBECONFIG: path }),
            KUBERC: policyOnlyKuberc(env, workspace, folder),
        };
        this.kubectl = new Kubectl(settings.kubectl, kubectlEnv, workspace, run.log.debug);
    }
    reachedBy = (flags) => {
        const cluster = this.clusters.get(flags.join('\n')) ?? this.connect(flags);
        this.clusters.set(flags.join('\n'), cluster);
        return cluster;
    };
    close() {
        for (const resource of this.opened)
            resource.close();
    }
    /** Starting kubectl takes as long as a round trip, so the proxy, the context, the version and discovery overlap. */
    async connect(setFlags) {
        const { kubectl, settings } = this;
        const { signal, clock, log, warn } = this.run;
        const override = (0,write_flags/* flagValue */.y6)('context', setFlags) ?? settings.context;
        const wanted = override ?? settings.file.context;
        const contextLookup = this.findContext(setFlags, wanted, override ? undefined : settings.file.contextAt);
        const name = wanted ?? (await contextLookup.then((found) => (found.isInPod ? undefined : found.name)));
        const flags = [...(name === undefined ? [] : [`--context=${name}`]), ...setFlags];
        // A proxy sends nothing by itself, so it may start before its context has been checked.
        const [proxied, context] = await (0,parallel/* settleBoth */.FE)(this.openProxy(flags), contextLookup);
        const versionCheck = (this.minor ??= kubectl.checkVersion(warn, signal));
        const server = (0,write_flags/* flagValue */.y6)('server', setFlags) ?? context.server;
        const client = new Client(proxied ?? new DirectTransport(kubectl, flags, rawPrefix(server, await versionCheck)), log.debug, clock);
        const call = this.firstCall(context);
        // Every run reads the inventory next, and its path needs no discovery.
        if (settings.file.inventory && setFlags.length === 0)
            client.prefetch(pathOf(CONFIG_MAPS, settings.file.inventory), { deadline: new time/* Deadline */.B2(0, this.run) });
        const [, discovery] = await (0,parallel/* settleBoth */.FE)(versionCheck, discover(client, call));
        if (discovery instanceof errors/* ApiError */.hD)
            throw unreachable(context, discovery);
        if (settings.verbose) {
            const version = await client.json({ method: 'GET', path: '/version' }, call);
            log.debug(`Kubernetes ${version instanceof errors/* ApiError */.hD ? 'of unknown version' : (0,json/* textAt */.$6)(version, 'gitVersion')}`);
        }
        const relay = proxied && new Relay(this.folder, context.namespace);
        if (relay !== undefined)
            this.opened.push(relay);
        return { api: new ServerApi(client, new Applier(kubectl, flags, client, relay), discovery), context };
    }
    firstCall({ hasLoginPlugin }) {
        const { timeoutMs } = this.run;
        return {
            deadline: new time/* SlidingDeadline */.fD(FIRST_CONTACT_RETRIES_MS, Math.max(timeoutMs, FIRST_CONTACT_RETRIES_MS), this.run),
            timeoutMs: hasLoginPlugin ? LOGIN_TIMEOUT_MS : FIRST_CONTACT_TIMEOUT_MS,
        };
    }
    async openProxy(flags) {
        const place = { folder: this.folder, socketFolder: this.socketFolder, signal: this.run.signal };
        const start = () => startProxy(this.kubectl, flags, place);
        const proxy = await start();
        const transport = proxy && new ProxyTransport(proxy, start, this.run.clock);
        if (transport !== undefined)
            this.opened.push(transport);
        return transport;
    }
    async findContext(setFlags, wanted, at) {
        const [{ env }, { signal }] = [this.settings, this.run];
        const given = (0,write_flags/* flagValue */.y6)('kubeconfig', setFlags) === undefined ? this.givenConfig : undefined;
        const config = given ?? (await this.kubectl.ask(['config', 'view', ...setFlags], signal));
        if (config instanceof errors/* ApiError */.hD)
            throw new problems/* UserError */.yo(`kubectl cannot read the kubeconfig: ${config.message}`);
        return (wanted === undefined && podContext(config, env)) || findContext(config, wanted, at);
    }
}
/** The path in the server's URL, if this kubectl drops it from a raw request. */
function rawPrefix(server, minor = Infinity) {
    return minor <= LAST_MINOR_THAT_DROPS_PATH && URL.canParse(server) ? new URL(server).pathname.replace(/\/$/, '') : '';
}
function unreachable({ name, hasLoginPlugin }, error) {
    const cause = error.is('unauthorized') ? `the credentials were not accepted: ${error.message}` : error.message;
    const plugin = hasLoginPlugin && error.is('no-answer') ? ' Its login plugin may be waiting for input.' : '';
    return new problems/* UserError */.yo(`Cannot reach the cluster of context "${name}": ${cause}`, {
        hint: `Check the kubeconfig's server and credentials, and that this machine can reach that server.${plugin}`,
    });
}

// EXTERNAL MODULE: ./src/cluster/deploy/whole-sets.ts
var whole_sets = __webpack_require__(9017);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(2590);
// EXTERNAL MODULE: ./src/cluster/plan/awaited-kinds.ts
var awaited_kinds = __webpack_require__(2865);
;// CONCATENATED MODULE: ./src/cluster/plan/place.ts





/** Gives each object its cluster and the namespace that kubectl would give it. Two objects may then prove to be the same. */
async function place(manifests, clusters, warn) {
    const crds = manifests.filter(({ id }) => (0,kinds/* isType */.Xj)(id, kinds/* CRD */.mm));
    const defined = new Map(crds.map(({ object }) => [(0,kinds/* definedType */.Gz)(object), (0,json/* textAt */.$6)(object, 'spec', 'scope') !== 'Cluster']));
    const clusterOf = new Map();
    for (const manifest of manifests) {
        const { id, args } = manifest;
        const cluster = await clusters.reachedBy(args.connection);
        // A kind that is still to come is taken to have namespaces: an object can be read under that name in either case.
        const guess = id.namespace !== undefined || (0,awaited_kinds/* mayAwaitKind */.s)({ id, cluster, manifest });
        const namespaced = cluster.api.discovery.nearest(id)?.namespaced ?? defined.get((0,identity/* typeOf */.QP)(id)) ?? guess;
        const namespace = namespaced ? (id.namespace ?? cluster.context.namespace) : undefined;
        clusterOf.set({ ...manifest, id: { ...id, namespace } }, cluster);
    }
    return (0,duplicates/* dropDuplicates */.G)([...clusterOf.keys()], warn).map((manifest) => ({
        id: manifest.id,
        cluster: clusterOf.get(manifest) ?? clusters.main,
        manifest,
    }));
}

// EXTERNAL MODULE: ./src/core/options.ts
var core_options = __webpack_require__(3457);
;// CONCATENATED MODULE: ./src/commands/on-cluster.ts






const CANCELLED = { message: 'The run was cancelled', hint: 'Running it again finishes what it has begun.' };
/** Connects, and notes what `work` finds. When the run is cancelled, that is what it has found so far. */
async function onCluster(run, { cluster: file, manifests }, work) {
    const { options, context } = run;
    context.log.stage('Connect');
    if (options.prune && file.inventory === undefined) {
        const hint = 'Add "inventory: NAMESPACE/NAME" to it: the ConfigMap in which to list what was applied.';
        throw new problems/* UserError */.yo('"prune" needs an inventory, and the cluster file names none', { at: file.at, hint });
    }
    (0,whole_sets/* wholeSetWarnings */.v)(manifests).forEach(context.warn);
    const connected = async (clusters) => {
        const placed = await place(manifests, clusters, context.warn);
        const findings = await work({ file, cluster: clusters.main, placed, isFiltered: isFiltered(options, file) });
        return { ...findings, comparedWith: { kind: 'cluster', context: clusters.main.context.name } };
    };
    const settings = { ...options, env: (0,core_options/* environmentFor */.DD)(file, options), file };
    const findings = await run.invocation
        .cancellable(() => withClusters(settings, context, connected))
        .catch((error) => ({ errors: (0,problems/* problemsOf */.GW)(error) }));
    // Once the run is cancelled, other errors only say that their request was cut off.
    run.note(context.signal.aborted ? { ...findings, errors: [CANCELLED], cancelled: true } : findings);
    return findings;
}
function isFiltered({ include, exclude, selector }, { sets }) {
    return (include.length + exclude.length > 0 ||
        Boolean(selector) ||
        sets.some((set) => (0,kubectl_args/* parseKubectlArgs */.vK)(set, false).selector));
}


/***/ }),

/***/ 4596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ applyMergePatch),
/* harmony export */   v: () => (/* binding */ createMergePatch)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6153);
// JSON Merge Patch (RFC 7386): maps merge, null removes a key, and anything else replaces.

function applyMergePatch(target, patch) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(patch))
        return patch;
    const merged = new Map(Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(target) ? target : {}));
    for (const [key, value] of Object.entries(patch)) {
        if (value === null)
            merged.delete(key);
        else
            merged.set(key, applyMergePatch(merged.get(key), value));
    }
    return Object.fromEntries(merged);
}
/** The patch that turns `from` into `to`. It leaves alone the keys of a map that neither has. */
function createMergePatch(from, to) {
    const keys = [...new Set([...Object.keys(from), ...Object.keys(to)])];
    const changes = keys.flatMap((key) => {
        const [old, now] = [(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(from, key), (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(to, key)];
        if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isEqual */ .n4)(old, now))
            return [];
        return [[key, (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(old) && (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(now) ? createMergePatch(old, now) : (now ?? null)]];
    });
    return Object.fromEntries(changes);
}


/***/ }),

/***/ 1997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runProcess),
  k: () => (/* binding */ startProcess)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
;// CONCATENATED MODULE: ./src/core/process-tree.ts




const TOOL_TIMEOUT_MS = 5000;
/**
 * Kills a child and all that it started, also what has left its process group. A process whose parent has ended is
 * nobody's descendant, so it is found only by `marker`: an unguessable text in the child's arguments.
 */
function killTree(child, marker) {
    const { pid } = child;
    if (pid === undefined)
        return;
    // Once the child has ended, its id may become another's.
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (process.platform === 'win32') {
        if (isRunning)
            killOnWindows(pid);
    }
    else {
        const all = listProcesses();
        const marked = marker === undefined ? [] : all.filter(({ commandLine }) => commandLine().includes(marker));
        const tree = withDescendants([...(isRunning ? [pid] : []), ...marked.map((listed) => listed.pid)], all);
        for (const id of [-pid, ...tree])
            killIfPossible(id);
    }
    child.kill('SIGKILL');
}
function withDescendants(roots, all) {
    const byParent = (0,collections/* groupBy */.$)(all, ({ parent }) => parent);
    const tree = new Set(roots);
    for (const parent of tree)
        for (const { pid } of byParent.get(parent) ?? [])
            tree.add(pid);
    return tree;
}
/** Slim Linux images have no ps, and macOS has no /proc. */
function listProcesses() {
    return (0,external_node_fs_.existsSync)('/proc/self/stat') ? listFromProc() : listFromPs();
}
function listFromProc() {
    const read = (pid, file) => {
        try {
            return (0,external_node_fs_.readFileSync)(`/proc/${pid}/${file}`, 'utf8');
        }
        catch {
            // The process has just ended.
            return '';
        }
    };
    return (0,external_node_fs_.readdirSync)('/proc')
        .filter((name) => /^\d+$/.test(name))
        .map((pid) => {
        // 4321 (any name) S 4300 ...
        const parent = Number(/^[^]*\) \S (\d+)/.exec(read(pid, 'stat'))?.[1]);
        return { pid: Number(pid), parent, commandLine: () => read(pid, 'cmdline') };
    });
}
function listFromPs() {
    const args = ['-A', '-ww', '-o', 'pid=', '-o', 'ppid=', '-o', 'args='];
    const { stdout } = (0,external_node_child_process_.spawnSync)('/bin/ps', args, { encoding: 'utf8', timeout: TOOL_TIMEOUT_MS, maxBuffer: Infinity });
    return Array.from((stdout ?? '').matchAll(/^ *(\d+) +(\d+) (.*)/gm), ([, pid, parent, commandLine = '']) => ({
        pid: Number(pid),
        parent: Number(parent),
        commandLine: () => commandLine,
    }));
}
/** Windows has no process groups, and killing a shim leaves its child running. */
function killOnWindows(pid) {
    const taskkill = external_node_path_.win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    (0,external_node_child_process_.spawnSync)(taskkill, ['/pid', String(pid), '/t', '/f'], {
        stdio: 'ignore',
        windowsHide: true,
        timeout: TOOL_TIMEOUT_MS,
    });
}
function killIfPossible(id) {
    try {
        process.kill(id, 'SIGKILL');
    }
    catch {
        // It has just ended, or runs as another user, as under sudo.
    }
}

// EXTERNAL MODULE: ./src/core/programs.ts
var programs = __webpack_require__(6894);
;// CONCATENATED MODULE: ./src/core/process.ts






const HAS_GROUPS = process.platform !== 'win32';
/** When a program has ended and something else holds its pipes, its output is complete after this much silence. */
const SILENCE_AFTER_EXIT_MS = 1000;
/** A program that succeeds without a word may be a shim that has left the work to its child. */
const SILENCE_AFTER_SHIM_MS = 10_000;
/** A program that runs as another user cannot be killed, and is left behind after this long. */
const KILL_WAIT_MS = 1000;
/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with an error that has Node's `code`, only when the program cannot be started.
 */
async function runProcess(program, args, settings) {
    const { timeoutMs, maxOutputBytes = Infinity, signal } = settings;
    if (signal?.aborted)
        return { status: null, timedOut: false, stdout: '', stderr: '' };
    const { child, stop, stopped } = spawnInGroup(program, args, settings);
    let timedOut = false;
    const expire = () => {
        timedOut = true;
        stop();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    signal?.addEventListener('abort', stop);
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    let outputBytes = 0;
    child.stdout.on('data', (chunk) => (outputBytes += chunk.length) > maxOutputBytes && stop());
    child.once('exit', (status) => {
        const mayBeShim = status === 0 && outputBytes === 0 && !child.stdout.readableEnded;
        stopWhenSilent(child, mayBeShim ? SILENCE_AFTER_SHIM_MS : SILENCE_AFTER_EXIT_MS, stop);
    });
    const waiting = new AbortController();
    try {
        const givenUp = stopped.then(() => (0,promises_.setTimeout)(KILL_WAIT_MS, undefined, { signal: waiting.signal }));
        await Promise.race([(0,external_node_events_.once)(child, 'close'), givenUp]);
        const overflowed = outputBytes > maxOutputBytes;
        // A shim may have exited with 0 before its child was cut off.
        const status = timedOut || overflowed || (signal?.aborted && !child.stdout.readableEnded) ? null : child.exitCode;
        return { status, timedOut, overflowed, stdout: stdout(), stderr: stderr() };
    }
    finally {
        waiting.abort();
        clearTimeout(timer);
        signal?.removeEventListener('abort', stop);
    }
}
/** Starts a program that runs until it is stopped or we end, even by SIGKILL. Rejects as `runProcess` does. */
async function startProcess(program, args, settings) {
    const { child, stop, stopped } = spawnInGroup(program, args, settings);
    // On Windows, Node puts children into a job that ends with it.
    const watchdog = HAS_GROUPS && child.pid !== undefined ? startWatchdog(child.pid, settings) : undefined;
    void stopped.then(() => watchdog?.kill('SIGKILL'));
    child.once('exit', stop);
    await (0,external_node_events_.once)(child, 'spawn');
    return { child, stop };
}
/** A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers. */
function spawnInGroup(program, args, { env, cwd, input, marker }) {
    const child = (0,external_node_child_process_.spawn)((0,programs/* findProgram */.Kp)(program, env), args, {
        env: (0,programs/* childEnvironment */.Qc)(env),
        cwd,
        detached: HAS_GROUPS,
        windowsHide: true,
        stdio: [typeof input === 'number' ? input : 'pipe', 'pipe', 'pipe'],
    });
    // Once the group is gone, its id may become another's.
    let isOver = false;
    let announceStop = () => { };
    const stopped = new Promise((resolve) => (announceStop = resolve));
    const stop = () => {
        if (isOver)
            return;
        isOver = true;
        killTree(child, marker);
        // Whatever has survived must not keep us alive.
        for (const pipe of child.stdio)
            pipe?.destroy();
        child.unref();
        announceStop();
    };
    const withdraw = (0,cleanup/* onExit */.cf)(stop);
    child.once('close', () => {
        isOver = true;
        withdraw();
    });
    // A child that ends without reading its input says why in its status.
    child.stdin?.on('error', () => { }).end(input);
    return { child, stop, stopped };
}
/** A program's child can outlive it and hold its pipes open for ever, as a daemon that a login plugin starts does. */
function stopWhenSilent(child, firstSilenceMs, stop) {
    let timer;
    const restart = (silenceMs) => {
        clearTimeout(timer);
        // After a busy spell, timers fire before the output that has come meanwhile is read.
        const started = setTimeout(() => setImmediate(() => timer === started && stop()), silenceMs).unref();
        timer = started;
    };
    restart(firstSilenceMs);
    child.stdout.on('data', () => restart(SILENCE_AFTER_EXIT_MS)).once('end', () => restart(SILENCE_AFTER_EXIT_MS));
}
/** No handler of ours runs after SIGKILL or a crash of V8, but the pipe to this shell closes. */
function startWatchdog(group, { privateFolders = [], marker }) {
    const killMarked = `command -p ps -A -ww -o pid= -o args= | while read -r pid args; do
    case $args in *"$MARKER"*) kill -s KILL "$pid" ;; esac
  done`;
    const steps = ['read -r line', `kill -s KILL -- -${group}`, marker && killMarked, 'command -p rm -rf -- "$@"'];
    return (0,external_node_child_process_.spawn)('/bin/sh', ['-c', steps.filter(Boolean).join('\n'), 'watchdog', ...privateFolders], {
        // In an argument, the marker would make the watchdog find itself.
        env: { MARKER: marker },
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    }).on('error', () => { });
}
function collect(stream) {
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk));
    return () => Buffer.concat(chunks).toString();
}


/***/ }),

/***/ 6894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ notStarted),
/* harmony export */   J8: () => (/* binding */ installHint),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Qc: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8155);



const DEFAULT_PATH = '/usr/bin:/bin';
/** Windows needs a shell for the others in PATHEXT, such as `.cmd`. */
const WINDOWS_EXTENSIONS = ['.com', '.exe'];
/**
 * The file that a program's name stands for, from PATH alone. Left to itself, Windows looks in the working folder
 * first, where a pull request may have put a `git.exe`. A name with a slash is a path, and is returned as it is.
 * Throws an error with the code `ENOENT`, as `spawn` gives one.
 */
function findProgram(name, env, platform = process.platform) {
    const isWindows = platform === 'win32';
    const paths = isWindows ? node_path__WEBPACK_IMPORTED_MODULE_1__.win32 : node_path__WEBPACK_IMPORTED_MODULE_1__.posix;
    if (paths.basename(name) !== name)
        return name;
    const searchPath = isWindows ? Object.entries(env).find(([key]) => key.toUpperCase() === 'PATH')?.[1] : env.PATH;
    const needsExtension = isWindows && !WINDOWS_EXTENSIONS.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.win32.extname(name).toLowerCase());
    const files = needsExtension ? WINDOWS_EXTENSIONS.map((extension) => name + extension) : [name];
    const found = (searchPath ?? DEFAULT_PATH)
        .split(paths.delimiter)
        .map((folder) => (isWindows ? folder.replaceAll('"', '') : folder))
        // An empty entry and "." both mean the working folder.
        .filter((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder.replaceAll(paths.sep, '/'), '.') !== '.')
        .flatMap((folder) => files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, file)))
        .find(isExecutable);
    if (found !== undefined)
        return found;
    throw Object.assign(new Error(`There is no program "${name}" on the PATH`), { code: 'ENOENT' });
}
/** Keeps a child on Windows from finding its own children (a login plugin, ssh) in the working folder. */
function childEnvironment(env) {
    return process.platform === 'win32' ? { ...env, NoDefaultCurrentDirectoryInExePath: '1' } : env;
}
function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
const WAYS_TO_INSTALL = {
    helm: 'in a workflow: "uses: azure/setup-helm@v4"; elsewhere: https://helm.sh/docs/intro/install/',
    kubectl: 'in a workflow: "uses: azure/setup-kubectl@v4"; elsewhere: https://kubernetes.io/docs/tasks/tools/',
};
function installHint(tool) {
    return `Install it (${WAYS_TO_INSTALL[tool]}), or give its path in the "${tool}" option.`;
}
/** What to throw when starting `program` has failed with `error`. */
function notStarted(tool, program, error) {
    const { code } = error;
    if (code === undefined)
        return error;
    const cause = code === 'ENOENT' ? 'is not installed: there is no program' : `cannot be started (${code}) as`;
    return new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${tool} ${cause} "${program}"`, { hint: installHint(tool) });
}


/***/ }),

/***/ 7253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   N_: () => (/* binding */ TransientError),
/* harmony export */   dg: () => (/* binding */ isTransient)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8155);


class TransientError extends _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    retryAfterMs;
    isTransient = true;
    constructor(message, retryAfterMs) {
        super(message);
        this.retryAfterMs = retryAfterMs;
    }
}
function isTransient(error) {
    return error?.isTransient === true;
}
/** Repeats `work` while it throws a transient error. When the policy allows no more, the last error is thrown. */
async function withRetries(work, policy) {
    const { maxAttempts = Infinity, deadline, maxWaitMs = Infinity, firstPauseMs = 250, maxPauseMs = 2000 } = policy;
    const sleep = policy.sleep ?? ((pauseMs) => deadline?.pause(pauseMs) ?? (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pauseMs));
    let waitedMs = 0;
    for (let attempt = 1;; attempt++) {
        try {
            return await work(attempt);
        }
        catch (error) {
            if (!isTransient(error) || attempt >= maxAttempts)
                throw error;
            const pauseMs = Math.max(error.retryAfterMs ?? 0, Math.min(firstPauseMs * 2 ** (attempt - 1), maxPauseMs));
            waitedMs += pauseMs;
            // An attempt that starts at the deadline could only time out, and would hide this error.
            if (waitedMs > maxWaitMs || pauseMs >= (deadline?.remainingMs ?? Infinity))
                throw error;
            policy.onRetry?.(error, pauseMs);
            await sleep(pauseMs);
            if (deadline?.hasPassed)
                throw error;
        }
    }
}


/***/ }),

/***/ 6847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   KL: () => (/* binding */ isEmptyCollection),
/* harmony export */   jS: () => (/* binding */ losesEmptied),
/* harmony export */   mA: () => (/* binding */ holdsAll)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6153);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(757);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4724);



function isEmptyCollection(value) {
    return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}
function sameContent(a, b) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isEqual */ .n4)((0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutBookkeeping */ .Pr)(a), (0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutBookkeeping */ .Pr)(b));
}
/** Whether `live` has every value of `wanted` exactly. It may have more fields, but no more list items. */
function holdsAll(live, wanted) {
    if (Array.isArray(wanted)) {
        return (Array.isArray(live) && live.length === wanted.length && wanted.every((item, index) => holdsAll(live[index], item)));
    }
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(wanted))
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(live) && Object.entries(wanted).every(([key, value]) => holdsAll((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(live, key), value));
    return (live ?? null) === wanted;
}
/** Whether `wanted` empties a map or list of `before`, and `after` lacks it altogether. */
function losesEmptied(wanted, before, after) {
    if (before === undefined)
        return false;
    if (isEmptyCollection(wanted))
        return after === undefined && !isEmptyCollection(before);
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(wanted)) {
        return Object.entries(wanted).some(([key, value]) => losesEmptied(value, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(before, key), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(after, key)));
    }
    if (!Array.isArray(wanted))
        return false;
    const [old, now] = [(0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .counterpartsOf */ .KF)(wanted, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(before)), (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .counterpartsOf */ .KF)(wanted, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(after))];
    return wanted.some((item, index) => losesEmptied(item, old[index], now[index]));
}


/***/ }),

/***/ 2842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   Hz: () => (/* binding */ RAN_AFTER_MARK),
/* harmony export */   T$: () => (/* binding */ withMarks),
/* harmony export */   W: () => (/* binding */ REVISION_MARK),
/* harmony export */   ic: () => (/* binding */ sourceMarkOf),
/* harmony export */   qi: () => (/* binding */ isMark)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
// The annotations by which a plan makes one object follow another. No template renders them.


/** On a Secret: a random token that is renewed with its data. */
const REVISION_MARK = 'kontemplate.io/revision';
/** On a Job: the digest of each set that it has run after. */
const RAN_AFTER_MARK = 'kontemplate.io/ran-after';
const SOURCE_MARK = /^(configmap|secret)\.kontemplate\.io\//;
/** The server's limit for the part of an annotation's key after the slash. */
const MAX_NAME_LENGTH = 63;
/** The key, on a pod template, of the mark for a ConfigMap or Secret that the pods use. */
function sourceMarkOf({ kind, name }) {
    const short = name.length <= MAX_NAME_LENGTH ? name : `${name.slice(0, MAX_NAME_LENGTH - 17)}-${shortHash(name)}`;
    return `${kind.toLowerCase()}.kontemplate.io/${short}`;
}
function isMark(key) {
    return key === REVISION_MARK || key === RAN_AFTER_MARK || SOURCE_MARK.test(key);
}
function withMarks(object, marks) {
    if (marks === undefined || Object.keys(marks.annotations).length === 0)
        return object;
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, ...marks.at, 'metadata');
    const annotations = { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(metadata, 'annotations'), ...marks.annotations };
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceAt */ ._D)(object, [...marks.at, 'metadata'], { ...metadata, annotations });
}
function shortHash(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 16);
}


/***/ }),

/***/ 4570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zl: () => (/* binding */ isLoadBalancer),
/* harmony export */   cz: () => (/* binding */ withAssignedFields),
/* harmony export */   hs: () => (/* binding */ hasAddress),
/* harmony export */   nn: () => (/* binding */ withoutMadeUpValues),
/* harmony export */   t7: () => (/* binding */ withAggregatedRules)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6153);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8096);
// Fields that the cluster assigns, not the manifest: addresses, node ports, and the rules of an aggregated role.


const hasAddress = (spec) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(spec, 'type') !== 'ExternalName';
const isLoadBalancer = (spec) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(spec, 'type') === 'LoadBalancer';
const hasNodePorts = (spec) => isLoadBalancer(spec) || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(spec, 'type') === 'NodePort';
const isExternal = (spec) => hasNodePorts(spec) || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(spec, 'externalIPs').length > 0;
/** For each field, whether a Service's spec needs it. The server keeps it while that holds, and then drops it. */
const SERVICE_FIELDS = {
    clusterIP: hasAddress,
    clusterIPs: hasAddress,
    ipFamilies: hasAddress,
    ipFamilyPolicy: hasAddress,
    internalTrafficPolicy: hasAddress,
    externalTrafficPolicy: isExternal,
    allocateLoadBalancerNodePorts: isLoadBalancer,
    healthCheckNodePort: (spec) => isLoadBalancer(spec) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(spec, 'externalTrafficPolicy') === 'Local',
};
const ALLOCATED = ['clusterIP', 'clusterIPs', 'ipFamilies', 'ipFamilyPolicy', 'healthCheckNodePort'];
/** Puts back into `after` what the server assigned to `live`, since an update cannot remove that. */
function withAssignedFields(after, live) {
    const type = (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)((0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(live));
    if (type === 'Service')
        return { ...after, spec: serviceSpec((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(after, 'spec'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(live, 'spec')) };
    if (type === 'Namespace')
        return { ...after, spec: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(live, 'spec') };
    if (type === 'Pod')
        return { ...after, spec: podSpec((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(after, 'spec'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(live, 'spec')) };
    return after;
}
function serviceSpec(after, live) {
    const spec = { ...after };
    for (const [key, isUsed] of Object.entries(SERVICE_FIELDS)) {
        const old = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(live, key);
        if (old === undefined || !isUsed(live))
            continue;
        if (isUsed(after))
            spec[key] ??= old;
        else
            delete spec[key];
    }
    if (!isLoadBalancer(after) && isLoadBalancer(live))
        delete spec.loadBalancerClass;
    if (!hasNodePorts(live) || !Array.isArray(after.ports))
        return spec;
    const assigned = new Map((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(live, 'ports').map((port) => [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(port, 'name'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(port, 'nodePort')]));
    const taken = new Set(after.ports.map((port) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(port, 'nodePort')));
    const ports = after.ports.filter(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv).map((port) => {
        if (!hasNodePorts(after))
            return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)(port, 'nodePort');
        const nodePort = assigned.get(port.name);
        return nodePort === undefined || taken.has(nodePort) ? port : { nodePort, ...port };
    });
    return { ...spec, ports };
}
/** A dry run makes up the addresses and node ports that a Service lacks. The real write gets others. */
function withoutMadeUpValues(result, live, wanted) {
    if ((0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)((0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(result)) !== 'Service')
        return result;
    const allocated = ALLOCATED.filter((key) => [live, wanted].every((each) => !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(each, 'spec', key)));
    const known = new Set([live, wanted].flatMap((each) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(each, 'spec', 'ports').map((port) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(port, 'nodePort'))));
    const spec = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(result, 'spec'), ...allocated);
    if (!Array.isArray(spec.ports))
        return { ...result, spec };
    const ports = spec.ports.filter(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv).map((port) => (known.has(port.nodePort) ? port : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)(port, 'nodePort')));
    return { ...result, spec: { ...spec, ports } };
}
/** Admission gives a Pod back its tolerations of a node that is not ready or unreachable. */
function podSpec(after, live) {
    const tolerations = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(after, 'tolerations');
    const lost = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(live, 'tolerations').filter((old) => {
        const key = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(old, 'key') ?? '';
        const isAutomatic = ['node.kubernetes.io/not-ready', 'node.kubernetes.io/unreachable'].includes(key);
        return isAutomatic && !tolerations.some((each) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(each, 'key') === key);
    });
    return lost.length === 0 ? after : { ...after, tolerations: [...tolerations, ...lost] };
}
/** A controller fills the rules of a ClusterRole that has an `aggregationRule`, whatever its manifest says. */
function withAggregatedRules(wanted, live) {
    const isAggregated = (role) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(role, 'aggregationRule'));
    const applies = (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)((0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .idOf */ .TH)(wanted)) === 'ClusterRole.rbac.authorization.k8s.io' && [wanted, live].every(isAggregated);
    return applies ? { ...wanted, rules: live.rules ?? null } : wanted;
}


/***/ }),

/***/ 3667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ updatesOnDelete),
/* harmony export */   a: () => (/* binding */ builtInReadiness)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6153);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8096);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1955);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4724);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1889);
/* harmony import */ var _generation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7129);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4378);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8697);
// The readiness of Kubernetes' own kinds.








// kstatus' rules, but stricter where it would call something ready that is not running: a Job must complete, a failed
// Pod has failed, a load balancer needs its address, and an OnDelete workload its pods.
const RULES = new Map([
    ['Deployment.apps', deployment],
    ['StatefulSet.apps', statefulSet],
    ['DaemonSet.apps', daemonSet],
    ['ReplicaSet.apps', replicaSet],
    ['ReplicationController', replicaSet],
    [_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .JOB */ .cJ, job],
    ['Pod', pod],
    [
        'PersistentVolumeClaim',
        (claim) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(claim, 'status', 'phase') === 'Bound' ? _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE : (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)('not bound to a volume')),
    ],
    ['Service', service],
    [_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CRD */ .mm, definition],
    [
        'APIService.apiregistration.k8s.io',
        (api) => ((0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCondition */ .ED)(api, 'Available') ? _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE : (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)(describe(api, 'Available'))),
    ],
]);
function builtInReadiness(object) {
    const judge = RULES.get((0,_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .typeOf */ .QP)((0,_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(object)));
    if (judge === undefined)
        return _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE;
    return (0,_generation_js__WEBPACK_IMPORTED_MODULE_7__/* .ageOf */ .h)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)(object, 'status'), object) === 'outdated' ? _model_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTDATED */ .LJ : judge(object);
}
function deployment(object) {
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(object, 'spec', 'paused') === true)
        return _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE;
    const wanted = wantedReplicas(object);
    const shortfall = unobserved(object) ??
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .fewer */ .O9)(object, 'updatedReplicas', wanted, 'replicas are updated') ??
        ((0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(object, 'replicas') > wanted ? (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)('the new replicas have not replaced the old ones') : undefined) ??
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .fewer */ .O9)(object, 'availableReplicas', wanted, 'replicas are ready');
    if (shortfall === undefined)
        return _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE;
    const expired = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)((0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(object, 'Progressing'), 'reason') === 'ProgressDeadlineExceeded';
    return expired
        ? (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)(`its progress deadline has passed (ProgressDeadlineExceeded): ${shortfall.status}`)
        : shortfall;
}
function statefulSet(object) {
    const wanted = wantedReplicas(object);
    const partition = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .numberAt */ .tk)(object, 'spec', 'updateStrategy', 'rollingUpdate', 'partition') ?? 0;
    return (unobserved(object) ??
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .fewer */ .O9)(object, 'readyReplicas', wanted, 'replicas are ready') ??
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .fewer */ .O9)(object, 'updatedReplicas', updatesOnDelete(object) ? 0 : wanted - partition, 'replicas are updated') ??
        ((0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(object, 'replicas') > wanted ? (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)('surplus replicas are still running') : _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE));
}
function daemonSet(object) {
    const wanted = (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(object, 'desiredNumberScheduled');
    return (unobserved(object) ??
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .fewer */ .O9)(object, 'updatedNumberScheduled', updatesOnDelete(object) ? 0 : wanted, 'pods are updated') ??
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .fewer */ .O9)(object, 'numberAvailable', wanted, 'pods are ready') ??
        _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE);
}
function replicaSet(object) {
    return unobserved(object) ?? (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .fewer */ .O9)(object, 'availableReplicas', wantedReplicas(object), 'replicas are ready') ?? _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE;
}
function job(object) {
    if ((0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCondition */ .ED)(object, 'Failed'))
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)(describe(object, 'Failed'));
    if ((0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCondition */ .ED)(object, 'Complete') || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(object, 'spec', 'suspend') === true)
        return _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE;
    return (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)(`not complete (pods: ${(0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(object, 'active')} active, ${(0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(object, 'failed')} failed)`);
}
function pod(object) {
    const phase = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(object, 'status', 'phase') ?? 'Pending';
    if (phase === 'Failed')
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)('the pod has failed');
    const crashing = (container) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(container, 'state', 'waiting', 'reason') === 'CrashLoopBackOff';
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(object, 'status', 'containerStatuses').some(crashing))
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)('the pod is in CrashLoopBackOff');
    return phase === 'Succeeded' || (0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCondition */ .ED)(object, 'Ready') ? _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE : (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)(`the pod is ${phase} and not ready`);
}
function service(object) {
    const waiting = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(object, 'spec', 'type') === 'LoadBalancer' &&
        (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(object, 'status', 'loadBalancer', 'ingress').length === 0;
    return waiting ? (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)('its load balancer has no address') : _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE;
}
function definition(object) {
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .ZV)((0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(object, 'NamesAccepted'), 'status') === 'False')
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)(describe(object, 'NamesAccepted'));
    return (0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCondition */ .ED)(object, 'Established') ? _model_js__WEBPACK_IMPORTED_MODULE_3__/* .READY */ .yE : (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)('not established');
}
function unobserved(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .numberAt */ .tk)(object, 'status', 'observedGeneration') === undefined
        ? (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .pending */ .Ub)('its controller has not seen it yet')
        : undefined;
}
function wantedReplicas(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .numberAt */ .tk)(object, 'spec', 'replicas') ?? 1;
}
function updatesOnDelete(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(object, 'spec', 'updateStrategy', 'type') === 'OnDelete';
}
function describe(object, type) {
    return new _conditions_js__WEBPACK_IMPORTED_MODULE_2__/* .Conditions */ .Xo(object).get(type)?.text ?? `${type} is Unknown`;
}


/***/ }),

/***/ 7490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ readinessOf)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/readiness/built-in.ts
var built_in = __webpack_require__(3667);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conventions.ts + 1 modules
var conventions = __webpack_require__(9415);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conditions.ts
var readiness_conditions = __webpack_require__(1889);
// EXTERNAL MODULE: ./src/kubernetes/readiness/model.ts
var model = __webpack_require__(4378);
// EXTERNAL MODULE: ./src/kubernetes/readiness/status.ts
var readiness_status = __webpack_require__(8697);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/kubernetes/readiness/generation.ts
var generation = __webpack_require__(7129);
;// CONCATENATED MODULE: ./src/kubernetes/readiness/families/family.ts




function hasNoStatusToGive(family, { kind }, object) {
    return Boolean(family?.withoutStatus?.test(kind) || family?.isStatic?.(object));
}
function judgeIn(family, { kind }) {
    return family?.kinds && Object.hasOwn(family.kinds, kind) ? family.kinds[kind] : family?.otherKinds;
}
/** Ready when all these conditions are true, and pending otherwise. */
function byConditions(...types) {
    return (object) => new readiness_conditions/* Conditions */.Xo(object).require(...types) ?? model/* READY */.yE;
}
/** Ready or failed in these phases, and pending in any other. */
function byPhase(phases) {
    return (object) => {
        if (phases.ready.includes((0,readiness_status/* phaseOf */.hU)(object)))
            return model/* READY */.yE;
        return (phases.failed.includes((0,readiness_status/* phaseOf */.hU)(object)) ? model/* failed */.gz : model/* pending */.Ub)((0,readiness_status/* describeField */.k7)(object, 'phase'));
    };
}
/** The `suspension` of a family whose objects have a boolean for it in their spec. */
function suspendedBy(field) {
    return (object) => (0,json/* own */.ZV)((0,json/* own */.ZV)(object, 'spec'), field) === true && `it is suspended (spec.${field})`;
}

;// CONCATENATED MODULE: ./src/kubernetes/readiness/families/argo.ts
// Argo Rollouts, Argo CD, Argo Workflows and Argo Events share one API group.







/** The fields of an Application's source that choose what is deployed. */
const SOURCE_FIELDS = ['repoURL', 'path', 'chart', 'targetRevision'];
const analysisPhase = byPhase({ ready: ['Successful'], failed: ['Failed', 'Error'] });
const ARGO = {
    groups: ['argoproj.io'],
    kinds: {
        Rollout: rollout,
        AnalysisRun: analysis,
        Experiment: analysis,
        Application: application,
        ApplicationSet: applicationSet,
        Workflow: byPhase({ ready: ['Succeeded'], failed: ['Failed', 'Error'] }),
        CronWorkflow: cronWorkflow,
        EventBus: byConditions('Configured', 'Deployed'),
        EventSource: byConditions('Deployed'),
        Sensor: byConditions('Deployed'),
    },
    withoutStatus: /^(AppProject|WorkflowEventBinding|(Cluster)?(Analysis|Workflow)Template)$/,
    // A CronWorkflow has no status before its first run, and conditions only for errors.
    isStatic: (object) => (0,json/* own */.ZV)(object, 'kind') === 'CronWorkflow' && cronWorkflow(object) === model/* READY */.yE,
};
function rollout(object) {
    const workloadAge = (0,generation/* compareGenerations */.f)((0,json/* dig */.rO)(object, 'status', 'workloadObservedGeneration'), (0,live/* annotationOf */.lW)(object, 'rollout.argoproj.io/workload-generation'));
    if (workloadAge === 'outdated')
        return model/* OUTDATED */.LJ;
    const status = (0,readiness_status/* describeField */.k7)(object, 'phase');
    switch ((0,readiness_status/* phaseOf */.hU)(object)) {
        case 'Healthy':
            return model/* READY */.yE;
        case 'Degraded':
            return (0,model/* failed */.gz)(status);
        case 'Paused':
            return pause(object, status);
        case '':
            return rolloutWithoutPhase(object);
        default:
            return (0,model/* pending */.Ub)(status);
    }
}
/** Argo Rollouts writes a phase since its version 1.0. */
function rolloutWithoutPhase(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const progress = conditions.get('Progressing');
    if (progress?.reason === 'RolloutPaused')
        return pause(object, progress.text);
    const wanted = (0,json/* numberAt */.tk)(object, 'spec', 'replicas') ?? 1;
    return (conditions.failedIf('InvalidSpec', true) ??
        conditions.failedIf('Progressing', false) ??
        (0,readiness_status/* fewer */.O9)(object, 'updatedReplicas', wanted, 'replicas are updated') ??
        (0,readiness_status/* fewer */.O9)(object, 'availableReplicas', wanted, 'replicas are ready') ??
        ((0,readiness_status/* count */.U9)(object, 'replicas') > wanted ? (0,model/* pending */.Ub)('the new replicas have not replaced the old ones') : undefined) ??
        conditions.require('Available') ??
        model/* READY */.yE);
}
function pause(object, status) {
    const strategy = (0,json/* dig */.rO)(object, 'spec', 'strategy');
    const step = (0,json/* dig */.rO)(strategy, 'canary', 'steps', (0,readiness_status/* count */.U9)(object, 'currentStepIndex'));
    const blueGreen = (0,json/* own */.ZV)(strategy, 'blueGreen');
    const hasTimer = (0,json/* isObject */.Gv)(blueGreen)
        ? (0,json/* own */.ZV)(blueGreen, 'autoPromotionEnabled') !== false
        : (0,json/* dig */.rO)(step, 'pause', 'duration') !== undefined;
    const isInconclusive = (cause) => (0,json/* textAt */.$6)(cause, 'reason')?.startsWith('Inconclusive') ?? false;
    const isHeld = (0,json/* dig */.rO)(object, 'spec', 'paused') === true || (0,json/* listAt */.gT)(object, 'status', 'pauseConditions').some(isInconclusive);
    return hasTimer && !isHeld ? (0,model/* pending */.Ub)(status) : (0,model/* awaitingPerson */.g_)(`it waits to be promoted (${status})`);
}
function analysis(object) {
    return (0,readiness_status/* phaseOf */.hU)(object) === 'Inconclusive' ? (0,model/* awaitingPerson */.g_)((0,readiness_status/* describeField */.k7)(object, 'phase')) : analysisPhase(object);
}
/** Degraded health is not final: it sums up the health of many objects, and includes a database's switchover. */
function application(object) {
    if (!hasComparedSources(object))
        return model/* OUTDATED */.LJ;
    const [sync, health] = ['sync', 'health'].map((key) => (0,json/* textAt */.$6)(object, 'status', key, 'status') ?? 'Unknown');
    const operation = (0,json/* dig */.rO)(object, 'status', 'operationState');
    const phase = (0,json/* textAt */.$6)(operation, 'phase') ?? '';
    const operationText = (0,readiness_conditions/* withDetail */._2)(`its sync is ${phase}`, (0,json/* textAt */.$6)(operation, 'message'));
    if (phase === 'Running' || phase === 'Terminating')
        return (0,model/* pending */.Ub)(operationText);
    if ((0,json/* isObject */.Gv)((0,json/* own */.ZV)(object, 'operation')))
        return (0,model/* pending */.Ub)('a sync is about to start');
    if ((phase === 'Failed' || phase === 'Error') && isAboutWantedRevision(object))
        return (0,model/* failed */.gz)(operationText);
    // An Application's conditions have no status: each one that is listed holds.
    const error = (0,json/* listAt */.gT)(object, 'status', 'conditions').find((each) => (0,json/* textAt */.$6)(each, 'type')?.endsWith('Error'));
    if (error !== undefined)
        return (0,model/* pending */.Ub)((0,readiness_conditions/* withDetail */._2)((0,json/* textAt */.$6)(error, 'type'), (0,json/* textAt */.$6)(error, 'message')));
    const automated = (0,json/* dig */.rO)(object, 'spec', 'syncPolicy', 'automated');
    const isManual = !(0,json/* isObject */.Gv)(automated) || (0,json/* own */.ZV)(automated, 'enabled') === false;
    const status = (0,readiness_conditions/* withDetail */._2)(`it is ${sync} and ${health}`, (0,json/* textAt */.$6)(object, 'status', 'health', 'message'));
    if (sync === 'OutOfSync' && isManual && health !== 'Degraded') {
        return (0,model/* awaitingPerson */.g_)(`it waits to be synced by hand (${status})`);
    }
    if (sync === 'Synced' && health === 'Suspended')
        return (0,model/* awaitingPerson */.g_)(status);
    return sync === 'Synced' && health === 'Healthy' ? model/* READY */.yE : (0,model/* pending */.Ub)(status);
}
/** An Application's status names no generation, but it repeats the sources that it is about. */
function hasComparedSources(object) {
    const choicesIn = (holder) => {
        const sources = (0,json/* listAt */.gT)(holder, 'sources');
        const all = sources.length > 0 ? sources : [(0,json/* own */.ZV)(holder, 'source')].filter(json/* isObject */.Gv);
        return all.flatMap((source) => SOURCE_FIELDS.map((field) => (0,json/* textAt */.$6)(source, field) ?? ''));
    };
    const [wanted, compared] = [choicesIn((0,json/* own */.ZV)(object, 'spec')), choicesIn((0,json/* dig */.rO)(object, 'status', 'sync', 'comparedTo'))];
    return wanted.length === 0 || compared.length === 0 || (0,json/* isEqual */.n4)(wanted, compared);
}
/** The last operation stays in the status until the next one, so its failure may be that of an earlier commit. */
function isAboutWantedRevision(object) {
    const revisionsIn = (...path) => [(0,json/* dig */.rO)(object, 'status', ...path, 'revision'), ...(0,json/* listAt */.gT)(object, 'status', ...path, 'revisions')]
        .filter((revision) => typeof revision === 'string')
        .join('');
    const [tried, wanted] = [revisionsIn('operationState', 'syncResult'), revisionsIn('sync')];
    return tried === '' || wanted === '' || tried === wanted;
}
/** An error stays in the status until the next run, even once it is mended, so waiting would not help. */
function cronWorkflow(object) {
    const error = new readiness_conditions/* Conditions */.Xo(object).all.find(({ type, value }) => value && type.endsWith('Error'));
    return error ? (0,model/* unchecked */.VJ)(error.text) : model/* READY */.yE;
}
function applicationSet(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    return (conditions.pendingIf('ErrorOccurred', true) ??
        conditions.pendingIf('RolloutProgressing', true) ??
        conditions.require('ResourcesUpToDate') ??
        model/* READY */.yE);
}

;// CONCATENATED MODULE: ./src/kubernetes/readiness/families/cluster-api.ts
// Cluster API and its providers. In v1beta1 `Ready` sums up an object, and in v1beta2 `Available` does, where it exists.







const SETTLED_PHASES = ['', 'Provisioned', 'Running'];
const WORK_IN_PROGRESS = /^(RollingOut|ScalingUp|ScalingDown|Remediating|Deleting)$|(Creating|Updating)$/;
const CLUSTER_API = {
    groups: ['cluster.x-k8s.io'],
    kinds: { MachineHealthCheck: healthCheck, ClusterResourceSet: byConditions('ResourcesApplied') },
    otherKinds: clusterResource,
    withoutStatus: /(Template|Identity|^ClusterResourceSetBinding)$/,
    suspension: (object) => ((0,json/* dig */.rO)(object, 'spec', 'paused') === true || (0,live/* annotationOf */.lW)(object, 'cluster.x-k8s.io/paused') !== undefined) &&
        'it is paused',
};
function clusterResource(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const failure = (0,readiness_conditions/* withDetail */._2)((0,json/* textAt */.$6)(object, 'status', 'failureReason'), (0,json/* textAt */.$6)(object, 'status', 'failureMessage'));
    if ((0,readiness_status/* phaseOf */.hU)(object) === 'Failed')
        return (0,model/* failed */.gz)((0,readiness_conditions/* withDetail */._2)('phase is Failed', failure || conditions.find('Ready', false)?.text));
    if (failure)
        return (0,model/* failed */.gz)(failure);
    const summary = conditions.get('Available') ? 'Available' : 'Ready';
    const error = conditions.find('Ready', false);
    if (error?.severity === 'Error')
        return (0,model/* failed */.gz)(error.text);
    const work = conditions.all.find(({ type, value }) => value && WORK_IN_PROGRESS.test(type));
    if (work !== undefined)
        return (0,model/* pending */.Ub)(work.text);
    const objection = conditions.requireIfPresent(summary, 'Ready');
    if (objection !== undefined)
        return objection;
    if (!SETTLED_PHASES.includes((0,readiness_status/* phaseOf */.hU)(object)))
        return (0,model/* pending */.Ub)((0,readiness_status/* describeField */.k7)(object, 'phase'));
    if ((0,json/* dig */.rO)(object, 'status', 'ready') === false)
        return (0,model/* pending */.Ub)('ready is false');
    if (conditions.get(summary) === undefined)
        return withoutSummary(object);
    // A MachineDeployment stays available with its old machines while it rolls out.
    const hasCount = (0,json/* numberAt */.tk)(object, 'status', 'updatedReplicas') !== undefined;
    const wanted = hasCount ? ((0,json/* numberAt */.tk)(object, 'spec', 'replicas') ?? 0) : 0;
    return (0,readiness_status/* fewer */.O9)(object, 'updatedReplicas', wanted, 'machines are updated') ?? model/* READY */.yE;
}
/** `Provisioned` comes before a cluster's control plane is up, so that phase alone is no evidence. */
function withoutSummary(object) {
    return (0,readiness_status/* phaseOf */.hU)(object) === 'Provisioned' ? (0,model/* pending */.Ub)('no Ready or Available condition yet') : (0,conventions/* byConventions */.O)(object);
}
function healthCheck(object) {
    const expected = (0,json/* numberAt */.tk)(object, 'status', 'expectedMachines') ?? 0;
    return (new readiness_conditions/* Conditions */.Xo(object).require('RemediationAllowed') ??
        (0,readiness_status/* fewer */.O9)(object, 'currentHealthy', expected, 'machines are healthy') ??
        model/* READY */.yE);
}

;// CONCATENATED MODULE: ./src/kubernetes/readiness/families/crossplane.ts





/** Providers have kinds such as `Function` and `Configuration` too, so the group tells Crossplane's own apart. */
const CORE_GROUP = /^(pkg|apiextensions|protection|ops|secrets)\.crossplane\.io$/;
const CORE_WITHOUT_STATUS = /^(Composition(Revision)?|(Environment|DeploymentRuntime|Controller|Image|Store)Config|Lock)$/;
const CROSSPLANE = {
    groups: ['crossplane.io', 'upbound.io'],
    otherKinds: (object) => (isCore(object) ? coreResource(object) : managedResource(object)),
    withoutStatus: /^(Cluster)?ProviderConfig(Usage)?$|^StoreConfig$/,
    isStatic: (object) => isCore(object) && CORE_WITHOUT_STATUS.test((0,identity/* idOf */.TH)(object).kind),
    suspension: (object) => (0,live/* annotationOf */.lW)(object, 'crossplane.io/paused') === 'true' && 'it is paused (crossplane.io/paused)',
};
function isCore(object) {
    return CORE_GROUP.test((0,identity/* groupOf */.F8)((0,identity/* idOf */.TH)(object)));
}
function coreResource(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    switch ((0,identity/* idOf */.TH)(object).kind) {
        case 'Provider':
        case 'Configuration':
        case 'Function':
            return conditions.require('Installed', 'Healthy') ?? model/* READY */.yE;
        case 'CompositeResourceDefinition':
            return conditions.require('Established') ?? conditions.requireIfPresent('Offered') ?? model/* READY */.yE;
        default:
            return (0,conventions/* byConventions */.O)(object);
    }
}
/** Ready tells of the cloud's resource, and stays true when an update to it fails. Synced tells of that update. */
function managedResource(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const synced = conditions.find('Synced', false);
    if (synced?.reason === 'ReconcilePaused')
        return (0,model/* awaitingPerson */.g_)(synced.text);
    return (conditions.pendingIf('Synced', false) ??
        conditions.pendingIf('LastAsyncOperation', false) ??
        conditions.pendingIf('AsyncOperation', false) ??
        conditions.require('Ready', 'Synced') ??
        model/* READY */.yE);
}

;// CONCATENATED MODULE: ./src/kubernetes/readiness/families/databases.ts
// The operators of data stores: CloudNativePG, Strimzi and Elastic.







const POSTGRES_HEALTHY = 'Cluster in healthy state';
const POSTGRES_FINAL = /unrecoverable|^Invalid cluster definition/;
/** Strimzi's reason is the name of an exception. These arise while a cluster that the object needs is starting. */
const STRIMZI_PASSING = /^(Creating)?$|Timeout|ConnectException|UnknownHost|NoSuchResource|KafkaError/;
const CLOUD_NATIVE_PG = {
    groups: ['postgresql.cnpg.io'],
    kinds: {
        Cluster: postgresCluster,
        Backup: byPhase({ ready: ['completed'], failed: ['failed', 'invalid backup definition'] }),
        Database: postgresObject,
        Publication: postgresObject,
        Subscription: postgresObject,
    },
    // A ScheduledBackup's status holds only the times of its runs.
    withoutStatus: /^((Cluster)?ImageCatalog|ScheduledBackup)$/,
};
const STRIMZI = {
    groups: ['kafka.strimzi.io'],
    // A node pool's Kafka reports for it, and its own status only lists its nodes.
    withoutStatus: /^KafkaNodePool$/,
    otherKinds: strimzi,
    suspension: (object) => (0,live/* annotationOf */.lW)(object, 'strimzi.io/pause-reconciliation') === 'true' &&
        'it is paused (strimzi.io/pause-reconciliation)',
};
const ELASTIC = {
    groups: ['k8s.elastic.co'],
    kinds: { Elasticsearch: elasticsearch, StackConfigPolicy: conventions/* byConventions */.O, ElasticsearchAutoscaler: conventions/* byConventions */.O },
    otherKinds: elasticApplication,
};
function postgresCluster(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const [phase, status] = [(0,readiness_status/* phaseOf */.hU)(object), (0,readiness_status/* describeField */.k7)(object, 'phase')];
    const hibernation = conditions.find('cnpg.io/hibernation', true);
    if (hibernation !== undefined)
        return (0,model/* awaitingPerson */.g_)(hibernation.text);
    if (phase === 'Waiting for user action')
        return (0,model/* awaitingPerson */.g_)(status);
    if (POSTGRES_FINAL.test(phase))
        return (0,model/* failed */.gz)(status);
    if (phase !== '' && phase !== POSTGRES_HEALTHY)
        return (0,model/* pending */.Ub)(status);
    const hasCount = (0,json/* numberAt */.tk)(object, 'status', 'readyInstances') !== undefined;
    const wanted = hasCount ? ((0,json/* numberAt */.tk)(object, 'spec', 'instances') ?? 0) : 0;
    return ((phase === '' ? conditions.require('Ready') : conditions.requireIfPresent('Ready')) ??
        (0,readiness_status/* fewer */.O9)(object, 'readyInstances', wanted, 'instances are ready') ??
        model/* READY */.yE);
}
function postgresObject(object) {
    return (0,json/* dig */.rO)(object, 'status', 'applied') === true ? model/* READY */.yE : (0,model/* pending */.Ub)((0,readiness_conditions/* withDetail */._2)('not applied', (0,readiness_status/* detailOf */.Rw)(object)));
}
function strimzi(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const fault = conditions.find('NotReady', true);
    if (fault !== undefined)
        return (STRIMZI_PASSING.test(fault.reason) ? model/* pending */.Ub : model/* failed */.gz)(fault.text);
    // A KafkaRebalance's proposal waits to be approved.
    const wait = conditions.find('ReconciliationPaused', true) ?? conditions.find('ProposalReady', true);
    return wait ? (0,model/* awaitingPerson */.g_)(wait.text) : (conditions.require('Ready') ?? model/* READY */.yE);
}
/** Red health is not final: a cluster is red while it starts, and for a moment with each new index. */
function elasticsearch(object) {
    const phase = (0,readiness_status/* phaseOf */.hU)(object);
    if (phase === 'Invalid' || phase === 'Stalled')
        return (0,model/* failed */.gz)((0,readiness_status/* describeField */.k7)(object, 'phase'));
    if (phase !== 'Ready')
        return (0,model/* pending */.Ub)((0,readiness_status/* describeField */.k7)(object, 'phase'));
    const nodes = (0,json/* listAt */.gT)(object, 'spec', 'nodeSets').reduce((sum, set) => sum + ((0,json/* numberAt */.tk)(set, 'count') ?? 0), 0);
    const hasCount = (0,json/* numberAt */.tk)(object, 'status', 'availableNodes') !== undefined;
    // A single node has no place for the replicas of its shards, so it never turns green.
    const isSingle = (nodes || (0,json/* numberAt */.tk)(object, 'status', 'availableNodes')) === 1;
    return ((0,readiness_status/* fewer */.O9)(object, 'availableNodes', hasCount ? nodes : 0, 'nodes are available') ??
        (isSingle && (0,json/* textAt */.$6)(object, 'status', 'health') === 'yellow' ? model/* READY */.yE : elasticApplication(object)));
}
/** Kibana, Beats and the others are red until their pods are ready. */
function elasticApplication(object) {
    return (0,json/* textAt */.$6)(object, 'status', 'health') === 'green' ? model/* READY */.yE : (0,model/* pending */.Ub)((0,readiness_status/* describeField */.k7)(object, 'health'));
}

// EXTERNAL MODULE: ./src/kubernetes/readiness/families/gateway.ts
var gateway = __webpack_require__(1766);
;// CONCATENATED MODULE: ./src/kubernetes/readiness/families/secrets.ts
// The projects that make Secrets: cert-manager, External Secrets and Sealed Secrets.






const CERT_MANAGER = {
    groups: ['cert-manager.io'],
    kinds: {
        Certificate: certificate,
        CertificateRequest: certificateRequest,
        Order: acme,
        Challenge: acme,
        Bundle: byConditions('Synced'),
        ClusterBundle: byConditions('Synced'),
    },
    otherKinds: byConditions('Ready'),
};
/** External Secrets tries again after every error, so nothing of it is final. */
const EXTERNAL_SECRETS = {
    groups: ['external-secrets.io'],
    kinds: { ClusterExternalSecret: clusterExternalSecret },
    otherKinds: byConditions('Ready'),
    isStatic: (object) => (0,json/* textAt */.$6)(object, 'apiVersion')?.startsWith('generators.') ?? false,
    ageOf: ageOfSync,
};
const SEALED_SECRETS = {
    groups: ['bitnami.com'],
    kinds: { SealedSecret: sealedSecret },
};
/** After a failed issuance, cert-manager waits an hour or more before the next. */
function certificate(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const hasFailed = (0,json/* textAt */.$6)(object, 'status', 'lastFailureTime') !== undefined;
    return ((hasFailed ? conditions.failedIf('Issuing', false) : undefined) ??
        conditions.pendingIf('Issuing', true) ??
        conditions.require('Ready') ??
        model/* READY */.yE);
}
function certificateRequest(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    return (conditions.failedIf('Denied', true) ??
        conditions.failedIf('InvalidRequest', true) ??
        (conditions.get('Ready')?.reason === 'Failed' ? conditions.failedIf('Ready', false) : undefined) ??
        conditions.require('Ready') ??
        model/* READY */.yE);
}
/** In ACME, the state `ready` only means that an order may be finalized. */
function acme(object) {
    const state = (0,json/* textAt */.$6)(object, 'status', 'state') ?? '';
    if (state === 'valid')
        return model/* READY */.yE;
    return (['invalid', 'expired', 'errored'].includes(state) ? model/* failed */.gz : model/* pending */.Ub)((0,readiness_status/* describeField */.k7)(object, 'state'));
}
/** Older versions append a true `Ready`, `PartiallyReady` or `NotReady` at each change, so the last one counts. */
function clusterExternalSecret(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const latest = (0,json/* textAt */.$6)((0,json/* listAt */.gT)(object, 'status', 'conditions').at(-1), 'type') ?? 'Ready';
    return (latest === 'Ready' ? undefined : conditions.pendingIf(latest, true)) ?? conditions.require('Ready') ?? model/* READY */.yE;
}
/** `syncedResourceVersion` is `GENERATION-HASH`. It stays as it is in an object that is synced only once. */
function ageOfSync(object) {
    const spec = (0,json/* own */.ZV)(object, 'spec');
    const policy = (0,json/* textAt */.$6)(spec, 'refreshPolicy') ?? 'Periodic';
    const isNeverRefreshed = policy === 'Periodic' && /^0[0hms]*$/.test((0,json/* textAt */.$6)(spec, 'refreshInterval') ?? '');
    const version = (0,json/* textAt */.$6)(object, 'status', 'syncedResourceVersion');
    if (!version || policy === 'CreatedOnce' || isNeverRefreshed)
        return undefined;
    return (0,generation/* compareGenerations */.f)(version.split('-')[0], (0,json/* dig */.rO)(object, 'metadata', 'generation'));
}
function sealedSecret(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    return conditions.failedIf('Synced', false) ?? conditions.require('Synced') ?? model/* READY */.yE;
}

;// CONCATENATED MODULE: ./src/kubernetes/readiness/families/families.ts
// The projects whose statuses we know. To add one, add a row here, rows to the tests, and a row to docs/readiness.md.












const FAMILIES = [
    ARGO,
    CERT_MANAGER,
    CLOUD_NATIVE_PG,
    CLUSTER_API,
    CROSSPLANE,
    ELASTIC,
    EXTERNAL_SECRETS,
    gateway/* GATEWAY_API */.Y,
    SEALED_SECRETS,
    STRIMZI,
    {
        groups: ['toolkit.fluxcd.io', 'extensions.fluxcd.io'],
        otherKinds: flux,
        withoutStatus: /^(Alert|Provider)$/,
        isStatic: (object) => (0,json/* own */.ZV)(object, 'kind') === 'HelmRepository' && (0,json/* textAt */.$6)(object, 'spec', 'type') === 'oci',
        suspension: suspendedBy('suspend'),
    },
    { groups: ['serving.knative.dev'], otherKinds: knativeServing },
    // Outside Serving, Ready is false while a broker, a sink or a Deployment is still to come.
    { groups: ['knative.dev'], otherKinds: byConditions('Ready'), withoutStatus: /^(Image|ClusterDomainClaim)$/ },
    { groups: ['keda.sh'], kinds: { ScaledObject: keda, ScaledJob: keda }, withoutStatus: /TriggerAuthentication$/ },
    {
        groups: ['monitoring.coreos.com'],
        otherKinds: prometheus,
        withoutStatus: /^(ServiceMonitor|PodMonitor|Probe|PrometheusRule|ScrapeConfig|AlertmanagerConfig)$/,
        suspension: suspendedBy('paused'),
    },
    {
        groups: ['flagger.app'],
        kinds: { Canary: canary },
        withoutStatus: /^(MetricTemplate|AlertProvider)$/,
        suspension: suspendedBy('suspend'),
    },
    {
        groups: ['karpenter.sh', 'karpenter.k8s.aws', 'karpenter.azure.com'],
        kinds: { NodePool: nodePool },
        otherKinds: byConditions('Ready'),
    },
    {
        groups: ['networking.istio.io', 'security.istio.io', 'telemetry.istio.io', 'extensions.istio.io'],
        withoutStatus: /./,
    },
];
const BY_GROUP = new Map(FAMILIES.flatMap((family) => family.groups.map((group) => [group, family])));
/** The family that lists the object's group, or else the nearest group above it. */
function familyOf(id) {
    const labels = (0,identity/* groupOf */.F8)(id).split('.');
    return labels.map((_, index) => BY_GROUP.get(labels.slice(index).join('.'))).find(Boolean);
}
function flux(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    return (conditions.failedIf('Stalled', true) ??
        conditions.pendingIf('Ready', false) ??
        conditions.pendingIf('Reconciling', true) ??
        conditions.require('Ready') ??
        model/* READY */.yE);
}
function knativeServing(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    // A DomainMapping is false until its target and its certificate exist.
    const failure = (0,json/* own */.ZV)(object, 'kind') === 'DomainMapping' ? undefined : conditions.failedIf('Ready', false);
    return failure ?? conditions.require('Ready') ?? model/* READY */.yE;
}
/** Ready is false while a trigger's source is still starting, and KEDA tries again. `Active` only tells of load. */
function keda(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const pause = conditions.find('Paused', true);
    if (pause !== undefined)
        return (0,model/* awaitingPerson */.g_)(pause.text);
    return conditions.require('Ready') ?? conditions.pendingIf('Fallback', true) ?? model/* READY */.yE;
}
function prometheus(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    return conditions.failedIf('Reconciled', false) ?? conditions.require('Available', 'Reconciled') ?? model/* READY */.yE;
}
function canary(object) {
    if (['Initialized', 'Succeeded'].includes((0,readiness_status/* phaseOf */.hU)(object)))
        return model/* READY */.yE;
    const status = (0,readiness_conditions/* withDetail */._2)((0,readiness_status/* describeField */.k7)(object, 'phase'), (0,json/* textAt */.$6)(object, 'status', 'conditions', 0, 'message'));
    return (0,readiness_status/* phaseOf */.hU)(object) === 'Failed' ? (0,model/* failed */.gz)(status) : (0,model/* pending */.Ub)(status);
}
/** Ready is also false while the pool's node class is being resolved, so only a refused spec is final. */
function nodePool(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    return conditions.failedIf('ValidationSucceeded', false) ?? conditions.require('Ready') ?? model/* READY */.yE;
}

;// CONCATENATED MODULE: ./src/kubernetes/readiness/readiness.ts










/** Tries the cluster file's rules, then Kubernetes' own kinds and the known families, then the conventions. */
function readinessOf(object, rules) {
    if ((0,json/* dig */.rO)(object, 'metadata', 'deletionTimestamp'))
        return (0,model/* pending */.Ub)('being deleted');
    const id = (0,identity/* idOf */.TH)(object);
    const rule = rules?.judgeOf(id);
    if (rule !== undefined)
        return judgeGeneration(object, rule);
    if ((0,kinds/* isBuiltIn */.qi)(id))
        return (0,built_in/* builtInReadiness */.a)(object);
    const family = familyOf(id);
    if (hasNoStatusToGive(family, id, object))
        return model/* READY */.yE;
    const suspension = family?.suspension?.(object);
    if (suspension)
        return (0,model/* awaitingPerson */.g_)(suspension);
    if (!(0,readiness_status/* hasStatus */.Ro)(object))
        return { ...(0,model/* unchecked */.VJ)('it has no status'), noStatus: family ? 'expected' : 'possible' };
    return judgeGeneration(object, judgeIn(family, id) ?? conventions/* byConventions */.O, family);
}
/** Judges a status unless it is about an earlier generation, and marks a verdict that might be. */
function judgeGeneration(object, judge, family) {
    const age = family?.ageOf?.(object) ?? (0,generation/* ageOf */.h)((0,json/* own */.ZV)(object, 'status'), object);
    if (age === 'outdated')
        return (0,readiness_status/* outdated */.nN)(object);
    const readiness = judge(object);
    const isCertain = readiness.state === 'pending' || age === 'current' || (0,readiness_status/* namesCurrentGeneration */.AS)(object);
    return isCertain || !(0,readiness_status/* hasStatus */.Ro)(object) ? readiness : { ...readiness, lacksGeneration: true };
}


/***/ }),

/***/ 5068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   HC: () => (/* binding */ rollsOutItsTemplate),
/* harmony export */   cL: () => (/* binding */ keepsPodsRunning)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8096);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1955);



/** The fields of a pod's spec that name another object: its kind, and where in the field the name is. */
const REFERENCES = {
    configMap: ['ConfigMap', 'name'],
    configMapRef: ['ConfigMap', 'name'],
    configMapKeyRef: ['ConfigMap', 'name'],
    secret: ['Secret', 'secretName'],
    secretRef: ['Secret', 'name'],
    secretKeyRef: ['Secret', 'name'],
    persistentVolumeClaim: ['PersistentVolumeClaim', 'claimName'],
    serviceAccountName: ['ServiceAccount'],
};
/** Other custom resources are left out, since their schema may have no place for a pod's annotations. */
const ROLLING_TYPES = [
    'Deployment.apps',
    'StatefulSet.apps',
    'DaemonSet.apps',
    'Rollout.argoproj.io',
    'DeploymentConfig.apps.openshift.io',
    'Service.serving.knative.dev',
];
/** The objects in its namespace that a workload's pods use. Any other kind of object has none. */
function referencesOf(object) {
    return referencesIn(podSpecOf(object));
}
/** Whether the object's pods go on running with what they read at their start. A Job's end, and a CronJob makes new ones. */
function keepsPodsRunning(object) {
    const hasEnded = ['Succeeded', 'Failed'].includes((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'status', 'phase') ?? '');
    return podSpecOf(object) !== undefined && !(0,_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(object).kind.endsWith('Job') && !hasEnded;
}
/** Whether the kind replaces its pods when an annotation of `spec.template` changes. */
function rollsOutItsTemplate(id) {
    return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isType */ .Xj)(id, ...ROLLING_TYPES);
}
/** By convention, a custom resource that runs pods describes them where a Deployment does. */
function podSpecOf(object) {
    const path = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .podSpecPathOf */ .D9)((0,_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(object));
    if (path !== undefined)
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(object, ...path);
    const spec = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(object, 'spec', 'template', 'spec');
    return Array.isArray((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(spec, 'containers')) ? spec : undefined;
}
function referencesIn(value) {
    if (Array.isArray(value))
        return value.flatMap(referencesIn);
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return [];
    return Object.entries(value).flatMap(([key, field]) => {
        const [kind, ...namePath] = Object.hasOwn(REFERENCES, key) ? (REFERENCES[key] ?? []) : [];
        if (kind === undefined)
            return referencesIn(field);
        // A volume calls its Secret `secretName`, and a projected volume's source calls it `name`.
        const name = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(field, ...namePath) ?? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(field, 'name') ?? '';
        return [{ kind, name, isOptional: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(field, 'optional') === true }];
    });
}


/***/ }),

/***/ 3179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V_: () => (/* binding */ ageIdentitiesIn),
/* harmony export */   aO: () => (/* binding */ kubeconfigCredentials)
/* harmony export */ });
/* unused harmony exports isLong, remoteCredentials */
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _yaml_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7568);



const CREDENTIAL_FIELDS = ['token', 'password', 'client-key-data', 'client-certificate-data'];
const CREDENTIAL_NAME = /token|secret|password|key(?![-_]?id)/i;
/** A text that is secret only by a guess must be this long, or masking it would blot out ordinary words. */
const MIN_GUESS_LENGTH = 12;
function isLong(text) {
    return text.length >= MIN_GUESS_LENGTH;
}
/** What is secret in the text of a kubeconfig, even of one that cannot be parsed. */
function kubeconfigCredentials(text) {
    const config = (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUserError */ .ku)(() => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)((0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readYaml */ .gM)(text, { file: 'kubeconfig' }).value));
    if (config === undefined) {
        const lines = text.split('\n').filter((line) => CREDENTIAL_NAME.test(line));
        return lines.map((line) => line.slice(line.indexOf(':') + 1).replace(/["',\s]/g, '')).filter(isLong);
    }
    const addresses = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(config, 'clusters').flatMap((entry) => ['server', 'proxy-url'].map((field) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(entry, 'cluster', field) ?? ''));
    return [
        ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(config, 'users').flatMap((entry) => userCredentials((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(entry, 'user'))),
        ...addresses.map((address) => (URL.canParse(address) ? new URL(address).password : '')),
    ];
}
function userCredentials(user) {
    const args = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(user, 'exec', 'args').map(String);
    const settings = [
        ...Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(user, 'auth-provider', 'config')),
        ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(user, 'exec', 'env').map((entry) => [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(entry, 'name'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(entry, 'value')]),
        ...args.flatMap((arg, index) => {
            const [, flag, attached] = /^(--[\w-]+)(?:=(.*))?$/s.exec(arg) ?? [];
            return flag === undefined ? [] : [[flag, attached ?? args[index + 1]?.replace(/^-.*/s, '')]];
        }),
    ].map(([name, value]) => [name, value]);
    const guessed = settings
        .filter(([name]) => CREDENTIAL_NAME.test(String(name)))
        .map(([, value]) => String(value ?? ''));
    // The runner decodes nothing, so the lines of the key need masks of their own.
    const keyLines = Buffer.from((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(user, 'client-key-data') ?? '', 'base64')
        .toString()
        .split(/\r?\n/)
        .filter((line) => /^[\w+/=]+$/.test(line));
    return [...CREDENTIAL_FIELDS.map((field) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(user, field) ?? ''), ...[...guessed, ...keyLines].filter(isLong)];
}
/** `AGE-SECRET-KEY-1…`, `AGE-SECRET-KEY-PQ-1…`, or a plugin's `AGE-PLUGIN-YUBIKEY-1…`. */
const IDENTITY = /AGE-(?:SECRET-KEY|PLUGIN)-[A-Z\d-]+/gi;
/** `# AGE-SECRET-KEY-1…` */
const COMMENTED_OUT = /^\s*#\s*AGE-\S+/gim;
/** The age identities in a key file, however it was saved or pasted: with comments, quotes, or folded into one line. */
function ageIdentitiesIn(text) {
    return (text.replace(COMMENTED_OUT, '').match(IDENTITY) ?? []).map((identity) => identity.toUpperCase());
}
/** The credentials in a line of `remote-auth`. It is lenient, since a line that will be refused still holds one. */
function remoteCredentials(line) {
    const credential = line.slice(line.indexOf('=') + 1).trim();
    const value = credential.slice(credential.indexOf(':') + 1).trim();
    if (/^basic\s/i.test(credential))
        return [value, Buffer.from(credential.slice(6).trim()).toString('base64')];
    return [value.replace(/^(bearer|basic|token)(\s+|$)/i, '')];
}


/***/ }),

/***/ 5373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   Qo: () => (/* binding */ headCommit)
/* harmony export */ });
/* unused harmony export parentsOf */
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1229);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(753);


/** The commit that the cluster file's checkout is at. Undefined without git, a repository or a commit. */
async function headCommit(options) {
    return (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_0__.checkoutOf)(options)?.ask(['rev-parse', '--verify', '--quiet', 'HEAD^{commit}']);
}
/**
 * Whether `commit` is `other` or in its history, as far as the checkout can tell without a fetch. Both are whole ids.
 * Undefined when it cannot tell, as when a shallow clone cuts off the history that would decide.
 */
async function isAncestor(commit, other, options) {
    if (!_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMIT_ID */ .Gw.test(commit) || !_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMIT_ID */ .Gw.test(other))
        return undefined;
    if (commit === other)
        return true;
    const git = (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_0__.checkoutOf)(options);
    if (git === undefined)
        return undefined;
    const [ofCommit, ofOther] = await Promise.all([historyOf(git, commit), historyOf(git, other)]);
    if (ofOther.commits.has(commit))
        return true;
    if (ofCommit.commits.has(other))
        return false;
    // `commit` could lie beyond a shallow boundary of `other`, unless that boundary is one of its own ancestors.
    return ofOther.boundaries.every((boundary) => ofCommit.commits.has(boundary)) ? false : undefined;
}
/** Reads parents with `cat-file`, the only command that shows them for the oldest commits of a shallow clone. */
async function parentsOf(git, commit) {
    const [headers = ''] = (await git.run(['cat-file', 'commit', commit])).split('\n\n', 1);
    return headers.match(/(?<=^parent )[\da-f]+$/gm) ?? [];
}
async function historyOf(git, commit) {
    const walked = new Set();
    const boundaries = [];
    // Another fetch may have brought a parent that the shallow boundary hides, so the walk goes on from it.
    const starts = new Set([commit]);
    for (const start of starts) {
        if (walked.has(start))
            continue;
        const lines = (await git.ask(['rev-list', '--parents', start, '--']))?.split('\n') ?? [];
        if (lines.length === 0)
            boundaries.push(start);
        for (const line of lines) {
            walked.add(line.slice(0, start.length));
            if (!line.includes(' '))
                for (const parent of await parentsOf(git, line))
                    starts.add(parent);
        }
    }
    return { commits: new Set([...walked, ...boundaries]), boundaries };
}


/***/ }),

/***/ 1229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkoutAround: () => (/* binding */ checkoutAround),
/* harmony export */   checkoutOf: () => (/* binding */ checkoutOf),
/* harmony export */   repositoryName: () => (/* binding */ repositoryName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1640);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(753);




/** A git runner for the repository that holds the cluster file, or undefined if none does. */
function checkoutOf({ workspace, clusterFile, env }) {
    return checkoutAround((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, (0,_config_places_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(clusterFile))), env);
}
/**
 * git in the repository that holds `folder`. Its own `folder` is the real path of the work tree's top.
 *
 * We find the repository ourselves and name it to git, for two reasons. In a container job the checkout belongs to
 * another user, and git refuses to discover such a repository. And git would take a folder of a pull request that
 * looks like a bare repository for one, and obey its configuration.
 */
function checkoutAround(folder, env) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return undefined;
    const start = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(folder);
    for (let top = start;; top = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(top)) {
        const gitFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
        if (isRepository(gitFolder)) {
            const variables = isTrusted(gitFolder, start, env) ? { GIT_DIR: gitFolder, GIT_WORK_TREE: top } : {};
            return new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .TU({ folder: top, env, variables });
        }
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(top) === top)
            return undefined;
    }
}
/** In a submodule or a linked work tree, `.git` is a file that names the folder. */
function isRepository(gitFolder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, 'HEAD')) || ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(gitFolder) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(gitFolder).isFile());
}
/**
 * Whoever owns the files that we deploy, or the job's workspace, controls the run anyway. A stranger's `/tmp/.git`
 * above them is left to git's own check, and so to the user's `safe.directory`.
 */
function isTrusted(gitFolder, folder, { GITHUB_WORKSPACE: workspace }) {
    const owned = workspace && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(workspace) ? [folder, workspace] : [folder];
    return owned.some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).uid === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(gitFolder).uid);
}
/** `https://github.com/acme/shop.git`, `git@github.com:acme/shop` */
const HOSTED_URL = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[\w.-]+@[\w.-]+:\/?)(.+?)(?:\.git)?\/?$/;
/** `owner/name` of the checkout's origin, in lower case. Undefined if the origin is missing or a local path. */
async function repositoryName(git) {
    return HOSTED_URL.exec((await git.ask(['config', 'remote.origin.url'])) ?? '')?.[1]?.toLowerCase();
}


/***/ }),

/***/ 753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Gw: () => (/* binding */ COMMIT_ID),
/* harmony export */   Km: () => (/* binding */ parseEntries),
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   U2: () => (/* binding */ NO_COMMIT),
/* harmony export */   Xz: () => (/* binding */ isSubmodule),
/* harmony export */   Zv: () => (/* binding */ foldersAbove)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1997);


/** git sets these inside a hook. Inherited, they would point our commands at the user's own repository. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;
const NO_SIDE_EFFECTS = [
    ['core.hooksPath', '/dev/null'],
    ['core.fsmonitor', 'false'],
    ['core.splitIndex', 'false'],
    ['core.sparseCheckout', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
const FIXED_VARIABLES = {
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    GIT_LFS_SKIP_SMUDGE: '1',
    GIT_LITERAL_PATHSPECS: '1',
    // A partial clone would otherwise ask its server for each missing object, one at a time.
    GIT_NO_LAZY_FETCH: '1',
    GIT_OPTIONAL_LOCKS: '0',
    LC_ALL: 'C',
};
/** A whole SHA-1 or SHA-256 id: `59bf14f0…`, 40 or 64 digits. */
const COMMIT_ID = /^[\da-f]{40}(?:[\da-f]{24})?$/;
/** Runs git in one folder, with no prompts, hooks or housekeeping. */
class Git {
    setup;
    constructor(setup) {
        this.setup = setup;
    }
    get folder() {
        return this.setup.folder;
    }
    /** Settings travel in the environment and not as arguments, which every user of the machine can see. */
    get env() {
        const { env, settings = [], variables } = this.setup;
        const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
        const first = Number(env.GIT_CONFIG_COUNT) || 0;
        const all = [...NO_SIDE_EFFECTS, ...settings];
        const added = all.flatMap(([key, value], index) => [
            [`GIT_CONFIG_KEY_${first + index}`, key],
            [`GIT_CONFIG_VALUE_${first + index}`, value],
        ]);
        const count = String(first + all.length);
        return {
            ...Object.fromEntries([...inherited, ...added]),
            GIT_CONFIG_COUNT: count,
            ...FIXED_VARIABLES,
            ...variables,
        };
    }
    /** The same runner with more settings and variables, or in another folder. */
    with(more) {
        const settings = [...(this.setup.settings ?? []), ...(more.settings ?? [])];
        return new Git({ ...this.setup, ...more, settings, variables: { ...this.setup.variables, ...more.variables } });
    }
    /** Throws only when git cannot be started. */
    async attempt(args, call = {}) {
        const { folder, launch = _core_process_js__WEBPACK_IMPORTED_MODULE_1__/* .runProcess */ .R } = this.setup;
        try {
            const result = await launch('git', ['-C', folder, ...args], { ...call, env: this.env });
            return { ...result, ok: result.status === 0, reason: result.timedOut ? 'timed out' : reasonIn(result.stderr) };
        }
        catch (error) {
            const { code, message } = error;
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git cannot be started (${code ?? message})`, {
                hint: 'Install git. In a container job, do so before actions/checkout runs.',
            });
        }
    }
    /** What git printed, without the last line end. A failure is a `UserError`. */
    async run(args, call) {
        const { ok, stdout, reason } = await this.attempt(args, call);
        if (!ok)
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git ${args[0]} failed: ${reason}`);
        return stdout.replace(/\n$/, '');
    }
    /** Like `run`, but a failure, or a machine without git, gives undefined. */
    ask(args) {
        return this.run(args).catch(() => undefined);
    }
    /** The commit's id, or undefined when the repository has no such commit. */
    async findCommit(revision) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`];
        return COMMIT_ID.exec((await this.attempt(args)).stdout.trim())?.[0];
    }
}
/** What the server said (`remote: …`) and the login of a URL are left out, since both may hold credentials. */
function reasonIn(stderr) {
    const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !/^(?:remote|hint):/.test(line));
    return lines
        .slice(0, 3)
        .join(' ')
        .replace(/\b(?:fatal|error): /g, '')
        .replace(/\/\/[^/\s]*@/g, '//');
}
/** Stands for the base of a first commit, as it does in GitHub's events. */
const NO_COMMIT = '0'.repeat(40);
const MODES = { link: '120000', submodule: '160000' };
/** `100644 blob 8baef1b…     120\tapp/a.yaml\0` from `ls-tree`, `S 100644 8baef1b… 0\tapp/a.yaml\0` from `ls-files` */
const ENTRY = /(S )?(\d{6}) (?:blob |commit )?([\da-f]+) *([^\t]*)\t([^\0]*)\0/g;
/** Reads the output of `ls-tree -r -z` or `ls-files -z --stage`. */
function parseEntries(listing) {
    return Array.from(listing.matchAll(ENTRY), ([, skipped, mode = '', id = '', size, path = '']) => ({
        mode,
        id,
        path,
        size: Number(size) || 0,
        isSkipped: skipped !== undefined,
    }));
}
/** `a/b/c` gives `a` and `a/b`. */
function foldersAbove(path) {
    return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
function isSubmodule({ mode }) {
    return mode === MODES.submodule;
}


/***/ })

};
