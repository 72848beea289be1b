export const id = 486;
export const ids = [486,229];
export const modules = {

/***/ 8033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runOnCluster: () => (/* binding */ runOnCluster)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/core/deadline.ts

const FIRST_PAUSE_MS = 250;
const MAX_PAUSE_MS = 2000;
/** The moment at which retrying and waiting end. An aborted `signal` brings it forward to now. */
class Deadline {
    spanMs;
    signal;
    end;
    constructor(spanMs, signal) {
        this.spanMs = spanMs;
        this.signal = signal;
        this.end = performance.now() + spanMs;
    }
    get remainingMs() {
        return this.signal?.aborted ? 0 : Math.max(0, this.end - performance.now());
    }
    /** A timer may fire a millisecond early. */
    get hasPassed() {
        return this.remainingMs <= 1;
    }
    /** This deadline, or an earlier one. */
    within(spanMs) {
        return new Deadline(Math.min(spanMs, this.remainingMs), this.signal);
    }
    /** Sleeps for `spanMs`, but not beyond the deadline. */
    async pause(spanMs) {
        await (0,promises_.setTimeout)(Math.min(spanMs, this.remainingMs), undefined, { signal: this.signal }).catch(() => { });
    }
    /** Yields at once, then after growing pauses, and a last time when the time is up. */
    async *attempts() {
        yield 0;
        for (let attempt = 1; !this.hasPassed; attempt++) {
            await this.pause(Math.min(FIRST_PAUSE_MS * attempt, MAX_PAUSE_MS));
            if (this.signal?.aborted)
                return;
            yield attempt;
        }
    }
    toString() {
        const seconds = Math.round(this.spanMs / 1000);
        return seconds >= 60 && seconds % 60 === 0 ? `${seconds / 60}m` : `${seconds}s`;
    }
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/signals.ts
var signals = __webpack_require__(62230);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(12112);
// EXTERNAL MODULE: ./src/core/retry.ts
var retry = __webpack_require__(27253);
;// CONCATENATED MODULE: ./src/cluster/api/errors.ts

/** Why an operation failed. It is returned, not thrown, so that no caller can forget it. */
class ApiError {
    reason;
    message;
    code;
    causes;
    retryAfterMs;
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
    /** The message without the words that only name the object. */
    get detail() {
        return this.message.replace(PREAMBLE, '');
    }
    /** Whether the same request may well succeed in a moment. A webhook that is down is a case of its own. */
    get isTransient() {
        return this.is('throttled', 'unavailable', 'no-answer');
    }
    /** Whether it is the connection that failed, and no object in particular. */
    get isAboutConnection() {
        return this.is('no-answer', 'unauthorized', 'not-sent');
    }
}
const NOT_SENT = new ApiError('not-sent', 'the run was stopped');
function hasReason(result, ...reasons) {
    return result instanceof ApiError && result.is(...reasons);
}
/** `configmaps "settings" is forbidden: `, `pods is forbidden: `, `Internal error occurred: ` */
const PREAMBLE = /^(?:\S+ (?:"(?:[^"\\]|\\.)*" )?is forbidden: |Internal error occurred: )+/;
// A Status has no field for these, so the start of its message decides. Users' text only ever comes later in it.
const REASON_BY_OPENING = [
    [/^admission webhook "[^"]*" denied the request/, 'denied'],
    [/^(?:Validating|Mutating)AdmissionPolicy '[^']*' (?:with binding '[^']*' )?denied request/, 'denied'],
    [/^admission webhook "[^"]*" does not support dry run/, 'dry-run-unsupported'],
    [/^(?:failed calling webhook "|conversion webhook for [^:]* failed)/, 'webhook-down'],
    [/^User "(?:[^"\\]|\\.)*" cannot \w+ (?:resource|path)/, 'forbidden'],
    [/^(?:etcdserver: |rpc error: )/, 'unavailable'],
];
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
    const said = (0,json/* textAt */.$6)(status, 'message') ?? '';
    const causes = (0,json/* listAt */.gT)(status, 'details', 'causes').filter((cause) => (0,json/* textAt */.$6)(cause, 'field'));
    const reason = reasonOf(status, causes);
    const code = (0,json/* numberAt */.tk)(status, 'code');
    if (reason === 'denied')
        return new ApiError(reason, said, code);
    // The message of a Status repeats its causes, in a form from which quoted objects cannot be cut safely.
    const lines = reason === 'invalid' && causes.length > 0 ? causes.map(describeCause) : [withoutObjects(said)];
    return new ApiError(reason, [...new Set(lines)].join('\n'), code, causes.map(fieldCause));
}
/** From an answer that is no `Status`: a load balancer's page, or the server's own for a path that it lacks. */
function errorFromCode(code, text) {
    const byCode = { 401: 'unauthorized', 404: 'not-served', 429: 'throttled' };
    const said = /^\s*</.test(text) ? '' : (text.trim().split('\n', 1)[0]?.slice(0, 200) ?? '');
    const reason = byCode[code] ?? (code >= 500 ? 'unavailable' : 'refused');
    return new ApiError(reason, `the server answered with status ${code}${said && `: ${said}`}`, code);
}
function reasonOf(status, causes) {
    const [said = '', name = ''] = [(0,json/* textAt */.$6)(status, 'message'), (0,json/* textAt */.$6)(status, 'reason')];
    const opening = said.replace(PREAMBLE, '');
    const known = REASON_BY_OPENING.find(([pattern]) => pattern.test(opening));
    if (known !== undefined)
        return known[1];
    if (causes.some((cause) => (0,json/* textAt */.$6)(cause, 'reason') === 'FieldManagerConflict'))
        return 'field-conflict';
    if (name !== 'NotFound')
        return (Object.hasOwn(REASON_BY_STATUS, name) && REASON_BY_STATUS[name]) || 'refused';
    if (!(0,json/* textAt */.$6)(status, 'details', 'name'))
        return 'not-served';
    return (0,json/* textAt */.$6)(status, 'details', 'kind') === 'namespaces' ? 'namespace-missing' : 'not-found';
}
/** `Invalid value: "text": `, `Invalid value: {"a": 1}: `, `Invalid value: core.PodSpec{...}: `, `Forbidden: ` */
const CAUSE_OPENING = /^[A-Z][a-z ]+: (?:"(?:[^"\\]|\\.)*": |(?:&?[\w.]*(?:\[\]\S*)?\{|\[|map\[).*[}\]]: |[\w.-]+: )?/;
function fieldCause(cause) {
    const [type = '', field = '', message = ''] = ['reason', 'field', 'message'].map((key) => (0,json/* textAt */.$6)(cause, key));
    // conflict with "kubectl-edit" using apps/v1
    const manager = /^conflict with "([^"]*)"/.exec(message)?.[1];
    return { type, field, detail: withoutObjects(message.replace(CAUSE_OPENING, '')), manager };
}
function describeCause(cause) {
    const { field, detail } = fieldCause(cause);
    // The value that is invalid in a "patch" is the whole patched object.
    return field === 'patch' ? detail : `${field}: ${withoutObjects((0,json/* textAt */.$6)(cause, 'message') ?? '')}`;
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

;// CONCATENATED MODULE: ./src/cluster/api/client.ts






/** A request may take this long even when the deadline is nearer, since `timeout` is meant for waiting. */
const MIN_SILENCE_MS = 10_000;
const MAX_READ_SILENCE_MS = 20_000;
/** Admission webhooks may take 30 s, and the server gives up on a write after 34. */
const MAX_WRITE_SILENCE_MS = 40_000;
/** When a run is stopped, the answer to a write that is under way is worth a short wait. */
const WRITE_GRACE_MS = 1000;
/** Sends requests side by side, retries transient errors, and makes typed errors of the rest. */
class Client {
    transport;
    debug;
    queue;
    /** Once the server has been silent up to a deadline, the requests that queue under it do not each wait again. */
    outages = new WeakMap();
    graceSignals = new WeakMap();
    prefetched = new Map();
    clockOffsetMs = 0;
    constructor(transport, debug) {
        this.transport = transport;
        this.debug = debug;
        this.queue = new parallel/* Queue */.o(transport.concurrency);
    }
    /** The server's time, which runs on different machines share. It may be up to a second behind. */
    now() {
        return Date.now() + this.clockOffsetMs;
    }
    /** Starts a read now, whose answer goes to the next request for that path. */
    prefetch(path, call) {
        this.prefetched.set(path, this.send({ method: 'GET', path }, call));
    }
    async json(request, call) {
        const early = request.method === 'GET' ? await this.prefetched.get(request.path) : undefined;
        this.prefetched.delete(request.path);
        const response = early === undefined || (0,retry/* isTransient */.dg)(early) ? await this.send(request, call) : early;
        return response instanceof ApiError ? response : objectIn(response.body.toString());
    }
    send(request, call) {
        return this.perform(request.method, call, async (limits) => {
            const start = performance.now();
            const response = await this.transport.send(request, limits);
            const outcome = response instanceof ApiError ? response.reason : response.status;
            this.debug(`${request.method} ${request.path}: ${outcome} in ${Math.round(performance.now() - start)} ms`);
            return response;
        });
    }
    /** Passes on the lines of an answer that lasts. It takes no place in the queue. */
    async stream(path, limits, onLine) {
        if (this.transport.stream === undefined)
            return new ApiError('kubectl', 'a kubectl that runs elsewhere cannot watch');
        this.debug(`GET ${path}: watching`);
        const response = await this.transport.stream({ method: 'GET', path }, limits, onLine);
        return response instanceof ApiError || response.status >= 300 ? errorIn(response) : undefined;
    }
    /** Gives one exchange its turn, its limits and its retries. */
    perform(method, call, exchange) {
        const task = () => this.retrying(method === 'GET', call, exchange);
        return call.isUrgent ? task() : this.queue.run(task);
    }
    async retrying(isRead, call, exchange) {
        const { deadline, isUnrepeatable } = call;
        const outage = this.outages.get(deadline);
        if (outage !== undefined)
            return outage;
        const attempt = async () => {
            let result = await this.once(isRead, call, exchange);
            // After a 401 the login plugin runs again, but that 401 is passed on.
            if (result instanceof ApiError && result.code === 401)
                result = await this.once(isRead, call, exchange);
            if (result instanceof ApiError && (!isUnrepeatable || result.is('throttled')))
                throw result;
            return result;
        };
        try {
            // A long plan outlasts its deadline, and one dropped connection must not end it even so.
            return await (0,retry/* withRetries */.LH)(attempt, deadline.hasPassed ? { maxAttempts: 2 } : { deadline });
        }
        catch (error) {
            if (!(error instanceof ApiError))
                throw error;
            if (error.is('no-answer') && !deadline.signal?.aborted)
                this.outages.set(deadline, error);
            return error;
        }
    }
    async once(isRead, { deadline, onWarning }, exchange) {
        // A process that was suspended must let its overdue timers fire first: its lock may have expired.
        if (!isRead)
            await (0,promises_.setTimeout)(0);
        if (deadline.signal?.aborted)
            return NOT_SENT;
        const response = await exchange(this.limitsFor(isRead, deadline));
        if (response instanceof ApiError)
            return response;
        if (response.date !== undefined)
            this.clockOffsetMs = response.date - Date.now();
        for (const warning of response.warnings)
            onWarning?.(warning);
        return response.status < 300 ? response : Object.assign(errorIn(response), { retryAfterMs: response.retryAfterMs });
    }
    limitsFor(isRead, { remainingMs, signal }) {
        const timeoutMs = Math.max(MIN_SILENCE_MS, Math.min(remainingMs, isRead ? MAX_READ_SILENCE_MS : MAX_WRITE_SILENCE_MS));
        return { timeoutMs, signal: isRead || signal === undefined ? signal : this.afterGrace(signal) };
    }
    afterGrace(signal) {
        const later = this.graceSignals.get(signal) ?? (0,signals/* delayed */.N)(signal, WRITE_GRACE_MS);
        this.graceSignals.set(signal, later);
        return later;
    }
}
/** The object in a successful answer. A login page that says 200 is no success. */
function objectIn(text) {
    const value = tryParse(text);
    return (0,json/* isObject */.Gv)(value) ? value : new ApiError('refused', 'the answer is not JSON, so it is not from an API server');
}
function errorIn(response) {
    if (response instanceof ApiError)
        return response;
    const text = response.body.toString();
    const status = tryParse(text);
    return (0,json/* own */.ZV)(status, 'kind') === 'Status' ? errorFromStatus(status) : errorFromCode(response.status, text);
}
function tryParse(text) {
    try {
        return (0,json/* parseJson */.qF)(text);
    }
    catch {
        return null;
    }
}

// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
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
    /** Groups whose kinds are not known, because their aggregated API server is down. */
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
    /** Why nothing can be done with a kind that is not among the resources. */
    errorFor({ apiVersion, kind }) {
        const group = (0,identity/* groupOf */.F8)({ apiVersion });
        return this.unavailableGroups.includes(group)
            ? new ApiError('unavailable', `the server of the API ${group} does not answer`)
            : new ApiError('not-served', `no matches for kind "${kind}" in version "${apiVersion}"`);
    }
}
async function discover(client, call) {
    const lists = await Promise.all(['/api', '/apis'].map((path) => client.json({ method: 'GET', path, accept: AGGREGATED }, call)));
    const versions = [];
    for (const list of lists) {
        if (list instanceof ApiError)
            return list;
        const isAggregated = (0,json/* own */.ZV)(list, 'kind') === 'APIGroupDiscoveryList';
        versions.push(...(isAggregated ? fromAggregated(list) : await oneByOne(list, client, call)));
    }
    const resources = versions.flatMap((version) => version.resources ?? []);
    if (resources.length === 0)
        return new ApiError('refused', 'the server lists no kinds, so it is no API server');
    return new Discovery(resources, versions.filter((version) => version.resources === undefined).map(identity/* groupOf */.F8));
}
function rootOf(apiVersion) {
    return `${apiVersion.includes('/') ? '/apis' : '/api'}/${apiVersion}`;
}
function fromAggregated(list) {
    return (0,json/* listAt */.gT)(list, 'items').flatMap((group) => (0,json/* listAt */.gT)(group, 'versions').map((version) => {
        const apiVersion = [(0,json/* textAt */.$6)(group, 'metadata', 'name'), (0,json/* textAt */.$6)(version, 'version')].filter(Boolean).join('/');
        const resources = (0,json/* listAt */.gT)(version, 'resources').map((each) => ({
            apiVersion,
            kind: (0,json/* textAt */.$6)(each, 'responseKind', 'kind') ?? '',
            plural: (0,json/* textAt */.$6)(each, 'resource') ?? '',
            namespaced: (0,json/* own */.ZV)(each, 'scope') === 'Namespaced',
        }));
        const isDown = (0,json/* own */.ZV)(version, 'freshness') === 'Stale' && resources.length === 0;
        return { apiVersion, resources: isDown ? undefined : resources };
    }));
}
function oneByOne(list, client, call) {
    const versionsOf = (group) => [(0,json/* own */.ZV)(group, 'preferredVersion'), ...(0,json/* listAt */.gT)(group, 'versions')].map((each) => (0,json/* textAt */.$6)(each, 'groupVersion'));
    const names = new Set([...(0,json/* listAt */.gT)(list, 'versions').map(String), ...(0,json/* listAt */.gT)(list, 'groups').flatMap(versionsOf)]);
    // An aggregated API that is down stays so, and must not hold up every run.
    const briefly = { deadline: call.deadline.within(0) };
    const read = async (apiVersion) => {
        const answer = await client.json({ method: 'GET', path: rootOf(apiVersion) }, briefly);
        if (answer instanceof ApiError)
            return { apiVersion };
        const resources = (0,json/* listAt */.gT)(answer, 'resources').map((each) => ({
            apiVersion,
            kind: (0,json/* textAt */.$6)(each, 'kind') ?? '',
            plural: (0,json/* textAt */.$6)(each, 'name') ?? '',
            namespaced: (0,json/* own */.ZV)(each, 'namespaced') === true,
        }));
        return { apiVersion, resources: resources.filter(({ plural }) => !plural.includes('/')) };
    };
    return Promise.all([...names].filter((name) => name !== undefined).map(read));
}

;// CONCATENATED MODULE: ./src/cluster/api/paths.ts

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

;// CONCATENATED MODULE: ./src/cluster/api/write-flags.ts
/** One set's `args` serve every command, though kubectl takes some flags on some verbs only. */
const ONLY_FOR = [
    [/^--(force-conflicts|overwrite|openapi-patch)\b/, ['apply']],
    // The waiting and the deleting are ours, and the namespace is written into each object.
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
    // --prune goes by these two.
    return [
        ...wholeSet,
        ...(selector ? [`--selector=${selector}`] : []),
        ...(namespace ? [`--namespace=${namespace}`] : []),
    ];
}
/** The names under which the server records a set's writes. */
function fieldManagersOf({ write }) {
    const named = flagValue('field-manager', write);
    return { clientSide: named ?? 'kubectl-client-side-apply', serverSide: named ?? 'kubectl' };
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

;// CONCATENATED MODULE: ./src/cluster/api/api.ts






/** The server ends a watch after this long, so one that is silent for longer is dead. */
const WATCH_SECONDS = 20;
const WATCH_SLACK_MS = 10_000;
/** All that can be asked of a cluster. Nothing outside this folder knows a path, a kubectl flag or kubectl's words. */
class Api {
    client;
    applier;
    discovery;
    schemas = new Map();
    constructor(client, applier, discovery) {
        this.client = client;
        this.applier = applier;
        this.discovery = discovery;
    }
    /** The server's time. */
    now() {
        return this.client.now();
    }
    /** Whether kubectl is shown `Write.live`, and its patch can be amended. Not so for one that runs elsewhere. */
    get isRelayed() {
        return this.applier.isRelayed;
    }
    /** Reads the served kinds again, as is needed after a new CRD. If that fails, the old ones stay. */
    async discover(call) {
        const discovery = await discover(this.client, call);
        if (!(discovery instanceof ApiError))
            this.discovery = discovery;
    }
    /** The server's OpenAPI v3 document for a group and version. */
    schema(apiVersion, call) {
        const isServed = this.discovery.resources.some((resource) => resource.apiVersion === apiVersion);
        if (!isServed)
            return Promise.resolve(new ApiError('not-served', `the cluster does not serve ${apiVersion}`));
        const schema = this.schemas.get(apiVersion) ?? this.read(`/openapi/v3${rootOf(apiVersion)}`, call);
        this.schemas.set(apiVersion, schema);
        return schema;
    }
    /** Undefined when there is no such object. It comes in another version of its API if its own is not served. */
    async get(id, call) {
        const result = await this.request('GET', id, call);
        const isAbsent = result instanceof ApiError && result.is('not-found', 'namespace-missing');
        return isAbsent ? undefined : result;
    }
    async list(collection, call, query = {}) {
        const resource = this.discovery.nearest(collection);
        if (resource === undefined)
            return this.discovery.errorFor(collection);
        const list = await this.read(withQuery(pathOf(resource, { namespace: collection.namespace }), query), call);
        if (list instanceof ApiError)
            return list;
        if ((0,json/* own */.ZV)(list, 'items') === undefined)
            return new ApiError('refused', 'the answer is not a list');
        const { apiVersion, kind } = resource;
        const items = (0,json/* listAt */.gT)(list, 'items').filter(json/* isObject */.Gv);
        return {
            items: items.map((item) => ({ apiVersion, kind, ...item })),
            isComplete: !(0,json/* textAt */.$6)(list, 'metadata', 'continue'),
        };
    }
    /**
     * Tells of each change after `resourceVersion`; without one, of each object's present state first. Ends after a
     * while, or when the call's signal is aborted. It is not retried.
     */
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
            const object = event instanceof ApiError ? undefined : (0,json/* own */.ZV)(event, 'object');
            if (event instanceof ApiError || !(0,json/* isObject */.Gv)(object))
                return;
            if ((0,json/* own */.ZV)(event, 'type') === 'ERROR')
                error = errorFromStatus(object);
            else
                onEvent({ object, isDeleted: (0,json/* own */.ZV)(event, 'type') === 'DELETED' });
        };
        const path = withQuery(pathOf(resource, collection), query);
        return ((await this.client.stream(path, { timeoutMs: WATCH_SECONDS * 1000 + WATCH_SLACK_MS, signal }, onLine)) ?? error);
    }
    /** Has kubectl write rendered objects, and gives what became of each. */
    apply(writes, call) {
        return this.applier.apply(writes, this.discovery, call);
    }
    /** One plain `kubectl apply` of a whole set, with the flags that need one. Gives the objects that it pruned. */
    applyWholeSet(writes, call) {
        return this.applier.applyWholeSet(writes, call);
    }
    /** Writes an object of our own: a new one, or with a `resourceVersion` over exactly that version. */
    save(id, object, call, { dryRun = false } = {}) {
        const isNew = (0,json/* textAt */.$6)(object, 'metadata', 'resourceVersion') === undefined;
        const query = { dryRun: dryRun ? 'All' : undefined };
        return this.request(isNew ? 'POST' : 'PUT', isNew ? { ...id, name: '' } : id, call, { body: object, query });
    }
    /** Applies a JSON merge patch. */
    patch(id, patch, call) {
        return this.request('PATCH', id, call, { body: patch, contentType: 'application/merge-patch+json' });
    }
    /** An object that is gone already is no error. It does not wait for finalizers. */
    async delete(id, call, { dryRun, preconditions, args } = {}) {
        const conditions = Object.entries(preconditions ?? {}).filter(([, value]) => value !== undefined);
        // With a body, the server ignores the options in the query.
        const body = {
            ...deleteOptionsOf(args),
            preconditions: Object.fromEntries(conditions),
            ...(dryRun && { dryRun: ['All'] }),
        };
        const result = await this.request('DELETE', id, call, { body });
        return result instanceof ApiError && !result.is('not-found', 'namespace-missing') ? result : undefined;
    }
    /** The end of a container's log. For one that waits to be restarted, that of its last run. */
    async logs(pod, query, call) {
        const resource = this.discovery.nearest(pod);
        if (resource === undefined)
            return this.discovery.errorFor(pod);
        const path = withQuery(`${pathOf(resource, pod)}/log`, query);
        const response = await this.client.send({ method: 'GET', path, accept: '*/*' }, call);
        return response instanceof ApiError ? response : response.body.toString();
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

// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(38472);
// EXTERNAL MODULE: ./src/manifests/lists.ts
var lists = __webpack_require__(46615);
// EXTERNAL MODULE: ./src/manifests/live.ts
var manifests_live = __webpack_require__(58222);
;// CONCATENATED MODULE: ./src/manifests/compare.ts



function isEmptyCollection(value) {
    return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}
function sameContent(a, b) {
    return (0,json/* isEqual */.n4)((0,manifests_live/* withoutBookkeeping */.Pr)(a), (0,manifests_live/* withoutBookkeeping */.Pr)(b));
}
/** Whether `live` holds every value of `wanted` to the letter. It may hold more fields, but no more items. */
function holdsAll(live, wanted) {
    if (Array.isArray(wanted)) {
        return (Array.isArray(live) && live.length === wanted.length && wanted.every((item, index) => holdsAll(live[index], item)));
    }
    if ((0,json/* isObject */.Gv)(wanted))
        return (0,json/* isObject */.Gv)(live) && Object.entries(wanted).every(([key, value]) => holdsAll((0,json/* own */.ZV)(live, key), value));
    return (live ?? null) === wanted;
}
/** Whether `wanted` empties a map or list of `before`, and `after` lacks it altogether. */
function losesEmptied(wanted, before, after) {
    if (before === undefined)
        return false;
    if (isEmptyCollection(wanted))
        return after === undefined && !isEmptyCollection(before);
    if ((0,json/* isObject */.Gv)(wanted)) {
        return Object.entries(wanted).some(([key, value]) => losesEmptied(value, (0,json/* own */.ZV)(before, key), (0,json/* own */.ZV)(after, key)));
    }
    if (!Array.isArray(wanted))
        return false;
    const [old, now] = [(0,lists/* counterpartsOf */.KF)(wanted, (0,json/* listAt */.gT)(before)), (0,lists/* counterpartsOf */.KF)(wanted, (0,json/* listAt */.gT)(after))];
    return wanted.some((item, index) => losesEmptied(item, old[index], now[index]));
}

;// CONCATENATED MODULE: ./src/cluster/api/list-path.ts

function listAtPath(object, path) {
    const step = (value, next) => typeof next === 'string' ? (0,json/* own */.ZV)(value, next) : (0,json/* listAt */.gT)(value).find((item) => (0,json/* own */.ZV)(item, 'name') === next.name);
    return (0,json/* listAt */.gT)(path.reduce(step, object));
}
/** `spec.template.spec.containers[api].env` */
function describeListPath(path) {
    return path
        .map((step) => (typeof step === 'string' ? `.${step}` : `[${step.name}]`))
        .join('')
        .slice(1);
}

;// CONCATENATED MODULE: ./src/cluster/api/amend.ts
// All that the relay changes between kubectl and the server.




const STRATEGIC_PATCH = 'application/strategic-merge-patch+json';
/**
 * kubectl sends nothing when its patch is empty, and we could not tell that from a failure. With a space after the
 * last-applied record, the patch always holds at least the record.
 */
function liveForKubectl(live) {
    const metadata = (0,json/* without */.FF)((0,json/* objectAt */.lJ)(live, 'metadata'), 'managedFields');
    const record = (0,manifests_live/* annotationOf */.lW)(live, manifests_live/* LAST_APPLIED */.jS);
    if (record === undefined)
        return { ...live, metadata };
    const annotations = { ...(0,json/* objectAt */.lJ)(metadata, 'annotations'), [manifests_live/* LAST_APPLIED */.jS]: `${record} ` };
    return { ...live, metadata: { ...metadata, annotations } };
}
function amendBody({ method, contentType, body }, parsed, write) {
    if (method !== 'PATCH' || write.serverSide)
        return body;
    const { object, replacedLists = [], isPinned, live } = write;
    const patch = (0,json/* objectAt */.lJ)(contentType === STRATEGIC_PATCH
        ? replacedLists.reduce((each, path) => replacingList(each, path, object), parsed)
        : overlaid(parsed, largeIntegersOf(object)));
    const resourceVersion = isPinned && (0,json/* textAt */.$6)(live, 'metadata', 'resourceVersion');
    return (0,json/* stringifyJson */.sd)({
        ...patch,
        metadata: { ...(resourceVersion && { resourceVersion }), ...(0,json/* objectAt */.lJ)(patch, 'metadata') },
    });
}
/** For a kubectl whose patch cannot be amended: what it has got wrong, if anything. */
function botchedIn(result, { object, replacedLists = [], serverSide }) {
    const list = replacedLists.find((path) => listAtPath(result, path).length !== listAtPath(object, path).length);
    const integers = serverSide ? undefined : largeIntegersOf(object);
    const wayOut = 'Deploy once with "server-side", or with the command "replace"';
    if (list !== undefined)
        return `kubectl would merge ${describeListPath(list)} wrongly, as two of its items share a key. ${wayOut}`;
    return integers === undefined || holdsAll(result, integers)
        ? undefined
        : `kubectl would round a large integer. ${wayOut}`;
}
/** kubectl compares a custom resource's numbers as floats, so it misses a change in the last digits of these. */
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
        // The items of a patch must come in the order that it asks for, and the server moves those without one.
        const order = (0,json/* listAt */.gT)(wanted, step).map((item) => ({ name: (0,json/* own */.ZV)(item, 'name') ?? null }));
        return typeof rest[0] === 'object' ? { ...replaced, [`$setElementOrder/${step}`]: order } : replaced;
    }
    const names = (0,json/* listAt */.gT)(wanted).map((item) => (0,json/* own */.ZV)(item, 'name'));
    const isThatOne = (item) => (0,json/* own */.ZV)(item, 'name') === step.name;
    const item = replacingList((0,json/* listAt */.gT)(patch).find(isThatOne) ?? { ...step }, rest, (0,json/* listAt */.gT)(wanted).find(isThatOne));
    const items = [...(0,json/* listAt */.gT)(patch).filter((each) => !isThatOne(each)), item];
    return items.sort((a, b) => names.indexOf((0,json/* own */.ZV)(a, 'name')) - names.indexOf((0,json/* own */.ZV)(b, 'name')));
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
        return errorFromStatus(status);
    const said = [withoutDumps(withoutKubectlsWords(text)), ...preamble].join('\n').trim() ||
        `kubectl ended with status ${exitStatus}`;
    if (text.startsWith('error: You must be logged in'))
        return new ApiError('unauthorized', said);
    const isNetwork = /^(?:Unable to connect|The connection to |(?:Get|Post|Patch|Put|Delete) "http)/.test(said);
    return new ApiError(isNetwork && !said.includes('getting credentials') ? 'no-answer' : 'kubectl', said);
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
    if (opening === 'Error from server:')
        return { message };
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
/** Of its own failures kubectl tells with whole objects: `creating patch with:\noriginal:\n{"data":...}\nfor: CAUSE`. */
function withoutDumps(text) {
    const [, what, cause] = /^([^\n:]*):?\n[^]*\nfor: (.*)/.exec(text) ?? [];
    return (cause === undefined ? text : `${what}: ${cause}`).replace(/:?\s*(?:\{\\?"|map\[|&\{)[^]*/, '');
}

// EXTERNAL MODULE: ./src/config/field-validation.ts
var field_validation = __webpack_require__(7792);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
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
    // The request has had its retries, so kubectl must not see a reason to make more.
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
        this.byPath = (0,group/* groupBy */.$)(writes, ({ resource, id }) => normal(pathOf(resource, id)));
        this.discovery = discoveryDocuments(new Set(writes.map(({ resource }) => resource)));
    }
    handle = (request) => {
        this.wasReached = true;
        const path = normal(request.path);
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
        if (!(live instanceof ApiError))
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
        // kubectl takes either for the result. With no field managers in it, it has nothing more to do.
        return jsonReply((0,json/* textAt */.$6)(body, 'kind') && (0,json/* textAt */.$6)(body, 'metadata', 'name') ? body : write.object);
    }
    async send(write, request, body) {
        const { deadline, dryRun } = this.call;
        const url = new URL(request.path, 'http://relay');
        url.searchParams.delete('timeout');
        url.searchParams.set('fieldValidation', (0,field_validation/* fieldValidationOf */.f)(write.args));
        if (dryRun)
            url.searchParams.set('dryRun', 'All');
        const warnings = [];
        const result = await this.client.json({ ...request, path: url.pathname + url.search, body: amendBody(request, body, write), accept: undefined }, { deadline, onWarning: (text) => warnings.push(text), isUnrepeatable: !dryRun && (0,identity/* hasGeneratedName */.HO)(write.object) });
        return { result, warnings };
    }
}
async function forward(request, client, { deadline }) {
    const response = await client.send(request, { deadline });
    return response instanceof ApiError ? errorReply(response) : response;
}
const NOT_FOUND = statusReply(404, 'NotFound', 'not found');
/** Without the query, and unescaped: Go and JavaScript escape different characters. */
function normal(path) {
    return decodeURIComponent(path.replace(/\?.*/, ''));
}
/** By path. kubectl is told only of the kinds that it is about to write, which spares it most of its start. */
function discoveryDocuments(resources) {
    const versions = (0,group/* groupBy */.$)(resources, ({ apiVersion }) => apiVersion);
    const named = [...versions.keys()].filter((apiVersion) => apiVersion.includes('/'));
    const groups = Array.from((0,group/* groupBy */.$)(named, (apiVersion) => (0,identity/* groupOf */.F8)({ apiVersion })), ([name, ofGroup]) => ({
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

;// CONCATENATED MODULE: ./src/cluster/api/apply.ts










/** kubectl reads a whole batch before it sends the first object. */
const MAX_BATCH = 200;
const KUBECTL_CONCURRENCY = 2;
/** One call may take this long even under a short `timeout`, which is meant for waiting. */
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
        const alike = (0,group/* groupBy */.$)(originals.keys(), (write) => writeFlags(write, call.dryRun).join('\n'));
        await (0,parallel/* mapParallel */.E)([...alike.values()].flatMap(inBatches), KUBECTL_CONCURRENCY, async (batch) => {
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
            const args = [...writeFlags(first, false), ...fastPatchFlags(first), ...wholeSetFlags(first.args), ...flags];
            const { stdout, error } = await this.kubectl.run(args, kubectlCall(writes, call));
            // configmap/old pruned
            return error ?? stdout.match(/^\S+(?= pruned\r?$)/gm) ?? [];
        };
        return this.relay?.session((request) => forward(request, this.client, call), run) ?? run(this.connectionFlags);
    }
    /** An object for which kubectl made no request has failed. Two slower tries find out why, or succeed. */
    async applyBatch(batch, call) {
        const outcomes = new Map();
        const open = () => batch.filter((write) => !outcomes.has(write));
        await this.throughRelay(batch, call, outcomes, { withOpenApi: false });
        // Without OpenAPI, kubectl cannot patch a field that is newer than itself.
        if (open().length > 1)
            await this.throughRelay(open(), call, outcomes, { withOpenApi: true });
        for (const write of open()) {
            const error = await this.throughRelay([write], call, outcomes, { withOpenApi: true });
            if (!outcomes.has(write))
                outcomes.set(write, error === undefined ? this.directly(write, call) : failed(error));
        }
        return outcomes;
    }
    /** Adds the outcomes of the requests that arrive. Gives why others did not, or nothing if there is no relay. */
    async throughRelay(writes, call, outcomes, { withOpenApi }) {
        const [first] = writes;
        const stopped = () => (call.deadline.signal?.aborted ? NOT_SENT : undefined);
        if (this.relay === undefined || first === undefined || stopped())
            return stopped();
        const session = new RelaySession(writes, this.client, call, withOpenApi);
        // kubectl's own validation parses OpenAPI for each object, so the relay asks the server for it instead.
        const flags = [...writeFlags(first, call.dryRun), '--validate=false', ...(withOpenApi ? [] : fastPatchFlags(first))];
        const { error } = await this.relay.session(session.handle, (relayFlags) => this.kubectl.run([...flags, '--output=name', ...relayFlags], kubectlCall(writes, call)));
        for (const [write, outcome] of session.outcomes)
            outcomes.set(write, outcome);
        if (stopped())
            return stopped();
        if (session.wasReached || (await this.reachesRelay(call))) {
            return new ApiError('kubectl', error?.message ?? 'kubectl sent no request for it');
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
        const args = [...writeFlags(write, dryRun), '--output=json', '--show-managed-fields', ...this.connectionFlags];
        // As JSON, a document that is cut off when we are killed cannot pass for a whole one.
        const input = (0,json/* toJsonText */.jj)(write.object);
        const warnings = [];
        const isUnrepeatable = !dryRun && (0,identity/* hasGeneratedName */.HO)(write.object);
        const response = await this.client.perform('POST', { deadline, isUnrepeatable }, async ({ signal }) => {
            const { stdout, stderr, error } = await this.kubectl.run(args, {
                ...kubectlCall([], { deadline }),
                input,
                signal,
            });
            warnings.push(...warningsIn(stderr));
            return error ?? { status: 200, body: Buffer.from(stdout), warnings: [] };
        });
        const result = response instanceof ApiError ? response : objectIn(response.body.toString());
        const fault = result instanceof ApiError ? undefined : botchedIn(result, write);
        return { result: fault === undefined ? result : new ApiError('kubectl', fault), warnings };
    }
}
function failed(error) {
    return Promise.resolve({ result: error, warnings: [] });
}
function inBatches(items) {
    const size = Math.ceil(items.length / Math.ceil(items.length / MAX_BATCH));
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}
function kubectlCall(writes, { deadline }) {
    const input = writes.map(({ text, object }) => `---\n${text ?? `${(0,json/* toJsonText */.jj)(object)}\n`}`).join('');
    return { input, timeoutMs: Math.max(deadline.remainingMs, MIN_CALL_LIMIT_MS), signal: deadline.signal };
}

;// CONCATENATED MODULE: ./src/core/merge-patch.ts
// JSON Merge Patch (RFC 7386): maps merge, null removes a key, and anything else replaces.

function applyMergePatch(target, patch) {
    if (!(0,json/* isObject */.Gv)(patch))
        return patch;
    const merged = new Map(Object.entries((0,json/* isObject */.Gv)(target) ? target : {}));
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
        const [old, now] = [(0,json/* own */.ZV)(from, key), (0,json/* own */.ZV)(to, key)];
        if ((0,json/* isEqual */.n4)(old, now))
            return [];
        return [[key, (0,json/* isObject */.Gv)(old) && (0,json/* isObject */.Gv)(now) ? createMergePatch(old, now) : (now ?? null)]];
    });
    return Object.fromEntries(changes);
}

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
        const { method, path, body } = request;
        if (method === 'PATCH')
            return this.patch(request, limits);
        const input = body === undefined ? [] : ['--filename=-'];
        const { stdout, stderr, error } = await this.kubectl.run([VERBS[method] ?? method, ...this.flags, ...input, `--raw=${this.prefix}${path}`], { input: body, timeoutMs: limits.timeoutMs + CALL_OVERHEAD_MS, signal: limits.signal });
        return error ?? { status: 200, body: Buffer.from(stdout), warnings: warningsIn(stderr) };
    }
    /** `kubectl patch` has no --raw, and would take the patch, Secret data included, on its command line. */
    async patch({ path, body = '{}' }, limits) {
        const current = await this.send({ method: 'GET', path: path.replace(/\?.*/, '') }, limits);
        if (current instanceof ApiError)
            return current;
        const patched = applyMergePatch((0,json/* parseJson */.qF)(current.body.toString()), (0,json/* parseJson */.qF)(body));
        return this.send({ method: 'PUT', path, body: (0,json/* stringifyJson */.sd)(patched) }, limits);
    }
}

// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
// EXTERNAL MODULE: ./src/core/yaml.ts + 5 modules
var yaml = __webpack_require__(99498);
// EXTERNAL MODULE: ./src/cluster/api/credentials.ts
var credentials = __webpack_require__(52787);
;// CONCATENATED MODULE: ./src/cluster/api/kubeconfig.ts






const POD_NAMESPACE_FILE = '/var/run/secrets/kubernetes.io/serviceaccount/namespace';
/** Reads the `kubeconfig` option, and makes its credentials secret. No error quotes it. */
function parseKubeconfig(text, secrets) {
    for (const credential of (0,credentials/* kubeconfigCredentials */.a)(text))
        secrets.add(credential);
    const hint = 'Give the text of the file, plain or base64, not its path. For a file, set KUBECONFIG instead.';
    let config;
    try {
        config = (0,json/* toJson */.aB)((0,yaml/* readYaml */.gM)(text, { file: 'kubeconfig' }).value);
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
    // kubectl would try localhost:8080.
    const clusterName = (0,json/* textAt */.$6)(context, 'context', 'cluster');
    const cluster = (0,json/* listAt */.gT)(config, 'clusters').find((each) => (0,json/* own */.ZV)(each, 'name') === clusterName);
    const server = (0,json/* textAt */.$6)(cluster, 'cluster', 'server');
    if (!server)
        throw new problems/* UserError */.yo(`The kubeconfig has no server for its context "${name}"`);
    return { name, server, namespace: (0,json/* textAt */.$6)(context, 'context', 'namespace') || 'default' };
}
/** With no kubeconfig, kubectl in a pod uses that pod's account and namespace. */
function podContext(config, env) {
    if ((0,json/* listAt */.gT)(config, 'contexts').length > 0 || !env.KUBERNETES_SERVICE_HOST)
        return undefined;
    const mounted = (0,external_node_fs_.existsSync)(POD_NAMESPACE_FILE) ? (0,external_node_fs_.readFileSync)(POD_NAMESPACE_FILE, 'utf8').trim() : '';
    return { name: 'in-cluster', server: '', namespace: env.POD_NAMESPACE || mounted || 'default', isInPod: true };
}

// EXTERNAL MODULE: ./src/core/not-started.ts
var not_started = __webpack_require__(47794);
// EXTERNAL MODULE: ./src/core/process.ts
var core_process = __webpack_require__(99978);
;// CONCATENATED MODULE: ./src/cluster/api/kubectl.ts






/** The tests run on this one too. */
const OLDEST_SUPPORTED_MINOR = 28;
/** Earlier ones lack flags that every apply needs. */
const OLDEST_USABLE_MINOR = 21;
const LOCAL_CALL_MS = 60_000;
/** The user's kubectl program. */
class Kubectl {
    program;
    cwd;
    debug;
    env;
    constructor(program, env, cwd, debug) {
        this.program = program;
        this.cwd = cwd;
        this.debug = debug;
        // A kuberc file adds default flags, which would change what our calls do.
        this.env = { ...env, KUBERC: 'off' };
    }
    async run(args, call) {
        const start = performance.now();
        const result = await (0,core_process/* runProcess */.R)(this.program, args, { ...call, env: this.env, cwd: this.cwd }).catch((error) => {
            throw (0,not_started/* notStarted */.D)('kubectl', this.program, error);
        });
        this.debug(`kubectl ${args.join(' ')}: exit ${result.status} in ${Math.round(performance.now() - start)} ms`);
        return { ...result, error: errorOf(result, call) };
    }
    /** Starts one that runs until it is stopped. */
    start(args, privateFolders) {
        return (0,core_process/* startProcess */.k)(this.program, args, { env: this.env, cwd: this.cwd, privateFolders }).catch((error) => {
            throw (0,not_started/* notStarted */.D)('kubectl', this.program, error);
        });
    }
    /** The answer of a command that needs no cluster. */
    async ask(args, signal) {
        const { stdout, error } = await this.run([...args, '--output=json'], { timeoutMs: LOCAL_CALL_MS, signal });
        try {
            return error ?? (0,json/* parseJson */.qF)(stdout);
        }
        catch {
            return new ApiError('kubectl', `"${this.program}" does not answer as kubectl does. Check the "kubectl" option.`);
        }
    }
    /** Its minor version, if it tells one. Throws when it is too old to work. */
    async checkVersion(warn, signal) {
        const answer = await this.ask(['version', '--client'], signal);
        const version = answer instanceof ApiError ? undefined : (0,json/* textAt */.$6)(answer, 'clientVersion', 'gitVersion');
        this.debug(`kubectl ${version ?? 'of unknown version'}, Node ${process.version}`);
        // v1.33.2, v1.33.2-eks-4096722
        const minor = Number(/^v1\.(\d+)/.exec(version ?? '')?.[1]);
        if (Number.isNaN(minor))
            return undefined;
        const message = `kubectl ${version} is too old: the oldest that is supported is 1.${OLDEST_SUPPORTED_MINOR}`;
        if (minor < OLDEST_USABLE_MINOR)
            throw new problems/* UserError */.yo(message, { hint: (0,not_started/* installHint */.J)('kubectl') });
        if (minor < OLDEST_SUPPORTED_MINOR)
            warn({ message, hint: (0,not_started/* installHint */.J)('kubectl'), severity: 'notice' });
        return minor;
    }
}
function errorOf({ status, timedOut, stderr }, { timeoutMs }) {
    if (timedOut)
        return new ApiError('no-answer', `kubectl got no answer in ${Math.round(timeoutMs / 1000)}s`);
    if (status === null)
        return new ApiError('no-answer', 'kubectl was stopped before it had an answer');
    return status === 0 ? undefined : errorFromKubectl(stderr, status);
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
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
    const { child, stop } = await kubectl.start(args, [folder, socketFolder]);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr = (stderr + chunk.toString()).slice(-MAX_STDERR_LENGTH)));
    const place = await new Promise((resolve) => {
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
    const address = socketPath === undefined ? { host: '127.0.0.1', port: Number(place?.split(':')[1]) } : { socketPath };
    const isUp = place !== undefined && (await isReachable(address));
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

;// CONCATENATED MODULE: ./src/cluster/api/proxy-transport.ts






/** `299 - "v1 Endpoints is deprecated"` */
const WARNING = /^\d{3} \S+ "((?:[^"\\]|\\.)*)"/;
const STDERR_DELAY_MS = 200;
/** Requests through one `kubectl proxy`, which logs in once. A proxy that dies is replaced. */
class ProxyTransport {
    proxy;
    restart;
    concurrency = 32;
    agent = new external_node_http_.Agent({ keepAlive: true });
    restarting;
    isClosed = false;
    constructor(proxy, restart) {
        this.proxy = proxy;
        this.restart = restart;
    }
    send(request, limits) {
        return this.exchange(request, limits, consumers_.buffer);
    }
    stream(request, limits, onLine) {
        return this.exchange(request, limits, async (incoming) => {
            if (incoming.statusCode !== 200)
                return (0,consumers_.buffer)(incoming);
            let rest = '';
            for await (const chunk of incoming.setEncoding('utf8')) {
                const lines = (rest + String(chunk)).split('\n');
                rest = lines.pop() ?? '';
                lines.forEach(onLine);
            }
            return Buffer.alloc(0);
        });
    }
    close() {
        this.isClosed = true;
        this.agent.destroy();
        this.proxy.stop();
    }
    async exchange({ method, path, body, contentType, accept = 'application/json' }, { timeoutMs, signal }, read) {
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
        let isSilent = false;
        outgoing.on('error', () => { });
        outgoing.setTimeout(timeoutMs, () => {
            isSilent = true;
            outgoing.destroy(new Error('timed out'));
        });
        try {
            const [incoming] = (await (0,external_node_events_.once)(outgoing.end(body), 'response'));
            const response = responseOf(incoming, await read(incoming));
            return (await this.ownFailure(response)) ?? response;
        }
        catch (error) {
            if (isSilent)
                return new ApiError('no-answer', `the server gave no answer in ${Math.round(timeoutMs / 1000)}s`);
            if (signal?.aborted)
                return new ApiError('no-answer', 'the run was stopped before the server had answered');
            const cause = hasEnded() ? 'kubectl proxy has ended' : 'the connection through kubectl proxy broke';
            return new ApiError('no-answer', `${cause} (${error.message})`);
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
    async ownFailure({ status, contentType, body }) {
        if (status !== 500 || !contentType?.startsWith('text/plain'))
            return undefined;
        const said = body.toString().trim();
        if (!said.startsWith('getting credentials'))
            return new ApiError('no-answer', said || 'the connection failed');
        // The plugin's own words come through another pipe than this answer.
        await (0,promises_.setTimeout)(STDERR_DELAY_MS);
        return new ApiError('unauthorized', [said, ...new Set(linesOf(this.proxy.stderr()))].join('\n').trim());
    }
}
function responseOf({ statusCode = 0, headers, headersDistinct }, body) {
    const warnings = (headersDistinct.warning ?? []).flatMap((header) => WARNING.exec(header)?.slice(1) ?? []);
    return {
        status: statusCode,
        body,
        contentType: headers['content-type'],
        // Node reads headers as Latin-1, and the server writes UTF-8.
        warnings: warnings.map((text) => Buffer.from(text.replace(/\\(.)/g, '$1'), 'latin1').toString()),
        retryAfterMs: Number(headers['retry-after']) * 1000 || undefined,
        date: Date.parse(headers.date ?? '') || undefined,
    };
}

;// CONCATENATED MODULE: ./src/cluster/api/connect.ts



















const CONFIG_MAPS = { apiVersion: 'v1', kind: 'ConfigMap', plural: 'configmaps', namespaced: true };
const FIRST_CONTACT_RETRIES_MS = 5000;
/** The path of a socket may have 104 bytes on macOS, and ours add up to 40 to that of the temporary folder. */
const MAX_SOCKET_PARENT_BYTES = 60;
/** Up to this version, `kubectl get --raw` drops the path in the server's URL. */
const LAST_MINOR_THAT_DROPS_PATH = 33;
/** Lends `use` the clusters. Processes, sockets, the kubeconfig and any token beside it go on every way out. */
function withClusters(settings, use) {
    const { tempDir } = settings;
    const socketParent = Buffer.byteLength(tempDir) <= MAX_SOCKET_PARENT_BYTES || process.platform === 'win32' ? tempDir : '/tmp';
    return (0,cleanup/* withTempFolder */.JJ)(tempDir, (folder) => (0,cleanup/* withTempFolder */.JJ)(socketParent, async (socketFolder) => {
        const connections = new Connections(settings, folder, socketFolder);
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
    folder;
    socketFolder;
    clusters = new Map();
    opened = [];
    kubectl;
    givenConfig;
    minor;
    constructor(settings, folder, socketFolder) {
        this.settings = settings;
        this.folder = folder;
        this.socketFolder = socketFolder;
        const { kubeconfig, env, workspace, secrets, log } = settings;
        const path = (0,external_node_path_.join)(folder, 'kubeconfig');
        if (kubeconfig !== undefined) {
            this.givenConfig = parseKubeconfig(kubeconfig, secrets);
            (0,external_node_fs_.writeFileSync)(path, kubeconfig, { mode: 0o600 });
        }
        const kubectlEnv = kubeconfig === undefined ? env : { ...env, KUBECONFIG: path };
        this.kubectl = new Kubectl(settings.kubectl, kubectlEnv, workspace, log.debug);
    }
    reachedBy = (flags) => {
        const cluster = this.clusters.get(flags.join('\n')) ?? this.connect(flags);
        this.clusters.set(flags.join('\n'), cluster);
        return cluster;
    };
    close() {
        for (const each of this.opened)
            each.close();
    }
    /** Starting kubectl takes as long as a round trip, so its three starts overlap with each other and with discovery. */
    async connect(setFlags) {
        const { kubectl, settings } = this;
        const { signal, log } = settings;
        const override = flagValue('context', setFlags) ?? settings.context;
        const wanted = override ?? settings.file.context;
        const finding = this.findContext(setFlags, wanted, override ? undefined : settings.file.contextAt);
        const name = wanted ?? (await finding.then((found) => (found.isInPod ? undefined : found.name)));
        const flags = [...(name === undefined ? [] : [`--context=${name}`]), ...setFlags];
        // A proxy sends nothing by itself, so it may start before its context is known to be sound.
        const [proxied, context] = await both(this.openProxy(flags), finding);
        const checking = (this.minor ??= kubectl.checkVersion(settings.warn, signal));
        const server = flagValue('server', setFlags) ?? context.server;
        const client = new Client(proxied ?? new DirectTransport(kubectl, flags, rawPrefix(server, await checking)), log.debug);
        const call = { deadline: new Deadline(FIRST_CONTACT_RETRIES_MS, signal) };
        // Every run reads the inventory next, and its path needs no discovery.
        if (settings.file.inventory && setFlags.length === 0)
            client.prefetch(pathOf(CONFIG_MAPS, settings.file.inventory), call);
        const [, discovery] = await both(checking, discover(client, call));
        if (discovery instanceof ApiError)
            throw unreachable(context, discovery);
        if (settings.verbose) {
            const version = await client.json({ method: 'GET', path: '/version' }, call);
            log.debug(`Kubernetes ${version instanceof ApiError ? 'of unknown version' : (0,json/* textAt */.$6)(version, 'gitVersion')}`);
        }
        const relay = proxied && new Relay(this.folder, context.namespace);
        if (relay !== undefined)
            this.opened.push(relay);
        return { api: new Api(client, new Applier(kubectl, flags, client, relay), discovery), context };
    }
    async openProxy(flags) {
        const place = { folder: this.folder, socketFolder: this.socketFolder, signal: this.settings.signal };
        const start = () => startProxy(this.kubectl, flags, place);
        const proxy = await start();
        const transport = proxy && new ProxyTransport(proxy, start);
        if (transport !== undefined)
            this.opened.push(transport);
        return transport;
    }
    async findContext(setFlags, wanted, at) {
        const { env, signal } = this.settings;
        const given = flagValue('kubeconfig', setFlags) === undefined ? this.givenConfig : undefined;
        const config = given ?? (await this.kubectl.ask(['config', 'view', ...setFlags], signal));
        if (config instanceof ApiError)
            throw new problems/* UserError */.yo(`kubectl cannot read the kubeconfig: ${config.message}`);
        return (wanted === undefined && podContext(config, env)) || findContext(config, wanted, at);
    }
}
/** As `Promise.all`, but both have ended before a failure is passed on, so that neither outlives the clean-up. */
async function both(a, b) {
    await Promise.allSettled([a, b]);
    return [await a, await b];
}
/** The path in the server's URL, if this kubectl drops it from a raw request. */
function rawPrefix(server, minor = Infinity) {
    return minor <= LAST_MINOR_THAT_DROPS_PATH && URL.canParse(server) ? new URL(server).pathname.replace(/\/$/, '') : '';
}
function unreachable({ name }, error) {
    const cause = error.is('unauthorized') ? `the credentials were not accepted: ${error.message}` : error.message;
    return new problems/* UserError */.yo(`Cannot reach the cluster of context "${name}": ${cause}`, {
        hint: "Check the kubeconfig's server and credentials, and that this machine can reach that server.",
    });
}

;// CONCATENATED MODULE: ./src/manifests/prediction/assigned.ts
// Fields that the cluster assigns, not the manifest: addresses, node ports, and the rules of an aggregated role.


const hasAddress = (spec) => (0,json/* own */.ZV)(spec, 'type') !== 'ExternalName';
const isLoadBalancer = (spec) => (0,json/* own */.ZV)(spec, 'type') === 'LoadBalancer';
const hasNodePorts = (spec) => isLoadBalancer(spec) || (0,json/* own */.ZV)(spec, 'type') === 'NodePort';
const isExternal = (spec) => hasNodePorts(spec) || (0,json/* listAt */.gT)(spec, 'externalIPs').length > 0;
/** A Service keeps each of these while it has a use for it, and loses it when it no longer has. */
const SERVICE_FIELDS = {
    clusterIP: hasAddress,
    clusterIPs: hasAddress,
    ipFamilies: hasAddress,
    ipFamilyPolicy: hasAddress,
    internalTrafficPolicy: hasAddress,
    externalTrafficPolicy: isExternal,
    allocateLoadBalancerNodePorts: isLoadBalancer,
    healthCheckNodePort: (spec) => isLoadBalancer(spec) && (0,json/* own */.ZV)(spec, 'externalTrafficPolicy') === 'Local',
};
const ALLOCATED = ['clusterIP', 'clusterIPs', 'ipFamilies', 'ipFamilyPolicy', 'healthCheckNodePort'];
/** An update cannot take away what the server assigned. */
function withAssignedFields(after, live) {
    const type = (0,identity/* typeOf */.QP)((0,identity/* idOf */.TH)(live));
    if (type === 'Service')
        return { ...after, spec: serviceSpec((0,json/* objectAt */.lJ)(after, 'spec'), (0,json/* objectAt */.lJ)(live, 'spec')) };
    if (type === 'Namespace')
        return { ...after, spec: (0,json/* objectAt */.lJ)(live, 'spec') };
    if (type === 'Pod')
        return { ...after, spec: podSpec((0,json/* objectAt */.lJ)(after, 'spec'), (0,json/* objectAt */.lJ)(live, 'spec')) };
    return after;
}
function serviceSpec(after, live) {
    const spec = { ...after };
    for (const [key, isUsed] of Object.entries(SERVICE_FIELDS)) {
        const old = (0,json/* own */.ZV)(live, key);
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
    const assigned = new Map((0,json/* listAt */.gT)(live, 'ports').map((port) => [(0,json/* own */.ZV)(port, 'name'), (0,json/* own */.ZV)(port, 'nodePort')]));
    const taken = new Set(after.ports.map((port) => (0,json/* own */.ZV)(port, 'nodePort')));
    const ports = after.ports.filter(json/* isObject */.Gv).map((port) => {
        if (!hasNodePorts(after))
            return (0,json/* without */.FF)(port, 'nodePort');
        const nodePort = assigned.get(port.name);
        return nodePort === undefined || taken.has(nodePort) ? port : { nodePort, ...port };
    });
    return { ...spec, ports };
}
/** A dry run makes up the addresses and node ports that a Service lacks. The real write gets others. */
function withoutMadeUpValues(result, live, wanted) {
    if ((0,identity/* typeOf */.QP)((0,identity/* idOf */.TH)(result)) !== 'Service')
        return result;
    const madeUp = ALLOCATED.filter((key) => [live, wanted].every((each) => !(0,json/* dig */.rO)(each, 'spec', key)));
    const known = new Set([live, wanted].flatMap((each) => (0,json/* listAt */.gT)(each, 'spec', 'ports').map((port) => (0,json/* own */.ZV)(port, 'nodePort'))));
    const spec = (0,json/* without */.FF)((0,json/* objectAt */.lJ)(result, 'spec'), ...madeUp);
    if (!Array.isArray(spec.ports))
        return { ...result, spec };
    const ports = spec.ports.filter(json/* isObject */.Gv).map((port) => (known.has(port.nodePort) ? port : (0,json/* without */.FF)(port, 'nodePort')));
    return { ...result, spec: { ...spec, ports } };
}
/** Admission gives a Pod back its tolerations of a node that is not ready or unreachable. */
function podSpec(after, live) {
    const tolerations = (0,json/* listAt */.gT)(after, 'tolerations');
    const lost = (0,json/* listAt */.gT)(live, 'tolerations').filter((old) => {
        const key = (0,json/* textAt */.$6)(old, 'key') ?? '';
        const isAutomatic = ['node.kubernetes.io/not-ready', 'node.kubernetes.io/unreachable'].includes(key);
        return isAutomatic && !tolerations.some((each) => (0,json/* own */.ZV)(each, 'key') === key);
    });
    return lost.length === 0 ? after : { ...after, tolerations: [...tolerations, ...lost] };
}
/** A controller fills the rules of a ClusterRole that has an `aggregationRule`, whatever its manifest says. */
function withAggregatedRules(wanted, live) {
    const isAggregated = (role) => (0,json/* isObject */.Gv)((0,json/* dig */.rO)(role, 'aggregationRule'));
    const applies = (0,identity/* typeOf */.QP)((0,identity/* idOf */.TH)(wanted)) === 'ClusterRole.rbac.authorization.k8s.io' && [wanted, live].every(isAggregated);
    return applies ? { ...wanted, rules: live.rules ?? null } : wanted;
}

// EXTERNAL MODULE: ./src/cluster/definitions.ts
var cluster_definitions = __webpack_require__(4700);
;// CONCATENATED MODULE: ./src/cluster/plan/ambiguous-lists.ts
// A client-side patch tells the items of a list apart by one field, such as `port`. Where two items share its value
// (53/TCP and 53/UDP), the patch loses one or removes both, and reports success.



const POD_LISTS = { hostAliases: 'ip', imagePullSecrets: 'name', topologySpreadConstraints: 'topologyKey' };
const CONTAINER_LISTS = { ports: 'containerPort', env: 'name' };
/** The lists that a patch from `record` to `wanted` would merge wrongly into `live`. */
function ambiguousLists(id, wanted, live, record) {
    return candidatesIn(id, wanted).flatMap(([path, mergeKey]) => {
        const [ofWanted = [], ofLive = [], ofRecord = []] = [wanted, live, record].map((each) => listAtPath(each, path));
        const repeats = (list) => new Set(list.map((item) => (0,json/* own */.ZV)(item, mergeKey))).size < list.length;
        const isMerged = ofLive.length > 0 && ofWanted.length + ofRecord.length > 0;
        return isMerged && [ofWanted, ofLive, ofRecord].some(repeats) ? [path] : [];
    });
}
function candidatesIn(id, wanted) {
    if ((0,cluster_definitions/* isType */.Xj)(id, 'Service'))
        return [[['spec', 'ports'], 'port']];
    const podSpec = (0,cluster_definitions/* podSpecPathOf */.D9)(id);
    if (podSpec === undefined)
        return [];
    const under = (parent, lists) => Object.entries(lists).map(([list, mergeKey]) => [[...parent, list], mergeKey]);
    const ofContainers = ['containers', 'initContainers'].flatMap((field) => (0,json/* listAt */.gT)(wanted, ...podSpec, field).flatMap((container) => under([...podSpec, field, { name: (0,json/* textAt */.$6)(container, 'name') ?? '' }], CONTAINER_LISTS)));
    return [...under(podSpec, POD_LISTS), ...ofContainers];
}

// EXTERNAL MODULE: ./src/manifests/managed-fields.ts
var managed_fields = __webpack_require__(69377);
// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(95461);
;// CONCATENATED MODULE: ./src/cluster/plan/handover.ts
// An apply removes the fields that the last one set and the manifest now lacks. It learns of them from a record: the
// last-applied annotation client-side, the field managers server-side. A handover corrects that record first, when
// another way of applying wrote it, or when a field is to be left to someone else.




const RECORD_FIELD = ['metadata', 'annotations', manifests_live/* LAST_APPLIED */.jS];
const REPLICAS = ['spec', 'replicas'];
/** They stay, so that a release can go back to Helm. */
const HELM_MARKS = [
    ['metadata', 'annotations', 'meta.helm.sh/release-name'],
    ['metadata', 'annotations', 'meta.helm.sh/release-namespace'],
    ['metadata', 'labels', 'app.kubernetes.io/managed-by'],
];
/** Undefined when the record is right as it is. */
function handoverOf(live, settings) {
    return settings.serverSide ? toServerSide(live, settings) : toClientSide(live, settings);
}
function toClientSide(live, settings) {
    const recorded = (0,manifests_live/* lastApplied */.EY)(live);
    const earlier = (0,manifests_live/* managersOf */.iC)(live).filter((each) => isOurApply(each, settings) || isAdoptedHelm(each, settings));
    if (recorded === undefined && earlier.length === 0)
        return undefined;
    // A key that was applied as `stringData` is removed only if the record has it in `data`.
    const whole = recorded === undefined ? recordFrom(live, fieldsOf(earlier, live, settings)) : (0,secret_data/* foldStringData */.DM)(recorded);
    const dropsReplicas = settings.leavesReplicas && Object.hasOwn((0,json/* objectAt */.lJ)(whole, 'spec'), 'replicas');
    const record = dropsReplicas ? { ...whole, spec: (0,json/* without */.FF)((0,json/* objectAt */.lJ)(whole, 'spec'), 'replicas') } : whole;
    if (record === recorded)
        return undefined;
    const annotations = { ...(0,json/* objectAt */.lJ)(live, 'metadata', 'annotations'), [manifests_live/* LAST_APPLIED */.jS]: (0,json/* stringifyJson */.sd)(record) };
    return { live: withMetadata(live, { annotations }), record, adopted: [] };
}
function toServerSide(live, settings) {
    const isAdopted = (each) => isAdoptedHelm(each, settings) ||
        ((0,json/* own */.ZV)(each, 'operation') === 'Update' &&
            ((0,json/* own */.ZV)(each, 'manager') === settings.managers.clientSide || (0,managed_fields/* ownsField */.E3)(each, RECORD_FIELD)));
    const adopted = (0,manifests_live/* managersOf */.iC)(live).filter(isAdopted);
    const ours = (0,manifests_live/* managersOf */.iC)(live).filter((each) => isOurApply(each, settings));
    const [latest] = [...ours, ...adopted];
    const fields = fieldsOf([...ours, ...adopted], live, settings);
    if (latest === undefined)
        return undefined;
    if (adopted.length === 0 && (0,json/* isEqual */.n4)(fields, (0,managed_fields/* withoutField */.Hr)((0,json/* objectAt */.lJ)(latest, 'fieldsV1'), RECORD_FIELD))) {
        return undefined;
    }
    const others = (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').filter((each) => !(0,json/* isObject */.Gv)(each) || ![...ours, ...adopted].includes(each));
    const entry = (manager, fieldsV1) => ({
        ...latest,
        manager,
        operation: 'Apply',
        fieldsV1,
    });
    // As with kubectl, the annotation gets a manager of its own. The server keeps it current, which permits moving back.
    const keeper = adopted.some((each) => (0,managed_fields/* ownsField */.E3)(each, RECORD_FIELD))
        ? [entry('kubectl-last-applied', { 'f:metadata': { 'f:annotations': { [`f:${manifests_live/* LAST_APPLIED */.jS}`]: {} } } })]
        : [];
    const managedFields = [
        ...others.filter((each) => keeper.length === 0 || (0,json/* own */.ZV)(each, 'manager') !== 'kubectl-last-applied'),
        entry(settings.managers.serverSide, fields),
        ...keeper,
    ];
    return {
        live: withMetadata(live, { managedFields }),
        // The managers of an update also own the defaults, which come back. The annotation has only what was applied.
        record: toClientSide(live, settings)?.record ?? (0,manifests_live/* lastApplied */.EY)(live) ?? recordFrom(live, fields),
        adopted: adopted.map((each) => (0,json/* textAt */.$6)(each, 'manager') ?? ''),
    };
}
function isOurApply(manager, { managers }) {
    return (0,json/* own */.ZV)(manager, 'operation') === 'Apply' && (0,json/* own */.ZV)(manager, 'manager') === managers.serverSide;
}
function isAdoptedHelm(manager, { adoptsHelm }) {
    return adoptsHelm && (0,json/* own */.ZV)(manager, 'manager') === 'helm';
}
/** What these managers own, without the fields that an apply must not remove. */
function fieldsOf(managers, live, settings) {
    const trees = managers.flatMap((manager) => {
        const whole = (0,json/* objectAt */.lJ)(manager, 'fieldsV1');
        const tree = (isAdoptedHelm(manager, settings) ? HELM_MARKS : []).reduce(managed_fields/* withoutField */.Hr, whole);
        const written = (0,secret_data/* isSecret */.$f)(live) ? (0,json/* own */.ZV)(tree, 'f:stringData') : undefined;
        return written === undefined ? [tree] : [(0,json/* without */.FF)(tree, 'f:stringData'), { 'f:data': written }];
    });
    return [RECORD_FIELD, ...(settings.leavesReplicas ? [REPLICAS] : [])].reduce(managed_fields/* withoutField */.Hr, (0,managed_fields/* unionOfFields */.iA)(trees));
}
function recordFrom(live, fields) {
    const record = Object.keys(fields).length === 0 ? {} : (0,json/* objectAt */.lJ)((0,managed_fields/* extractFields */.RP)(live, fields));
    return (0,json/* without */.FF)(record, 'status');
}
function withMetadata(live, fields) {
    return { ...live, metadata: { ...(0,json/* objectAt */.lJ)(live, 'metadata'), ...fields } };
}

// EXTERNAL MODULE: ./src/config/keep-live.ts
var keep_live = __webpack_require__(24104);
;// CONCATENATED MODULE: ./src/cluster/plan/kept-fields.ts




/** `wanted`, with the live value of each field that a pattern matches. Where there is none, the rendered one stays. */
function keepingLive(wanted, live, patterns) {
    if (patterns.length === 0)
        return wanted;
    const source = (0,manifests_live/* withoutBookkeeping */.Pr)(live);
    return (0,json/* objectAt */.lJ)(patterns.reduce((each, pattern) => keep(each, source, pattern), wanted));
}
function keep(wanted, live, pattern) {
    const [step, ...rest] = pattern;
    if (step === undefined || live === undefined)
        return live ?? wanted;
    if (Array.isArray(live))
        return Array.isArray(wanted) ? keepInList(wanted, live, pattern) : wanted;
    if (!(0,json/* isObject */.Gv)(live) || (wanted !== undefined && wanted !== null && !(0,json/* isObject */.Gv)(wanted)))
        return wanted;
    const kept = (step === keep_live/* ANY_STEP */.Cq ? Object.keys(live) : [String(step)]).flatMap((key) => {
        const value = keep((0,json/* own */.ZV)(wanted, key), (0,json/* own */.ZV)(live, key), rest);
        return value === undefined ? [] : [[key, value]];
    });
    return kept.length === 0 ? wanted : { ...(0,json/* objectAt */.lJ)(wanted), ...Object.fromEntries(kept) };
}
function keepInList(wanted, live, [step, ...rest]) {
    const counterparts = (0,lists/* counterpartsOf */.KF)(wanted, live);
    const isMeant = matcher(step, wanted, live);
    const items = wanted.map((item, index) => (isMeant(index) ? (keep(item, counterparts[index], rest) ?? item) : item));
    if (rest.length > 0 || typeof step === 'number')
        return items;
    const isMeantInLive = matcher(step, live, wanted);
    return [...items, ...live.filter((item, index) => !counterparts.includes(item) && isMeantInLive(index))];
}
function matcher(step, list, others) {
    const labels = (0,lists/* labelsOf */.PC)(list, others);
    // A number may be a port's label. Only when it is none does it count items.
    const isLabel = typeof step === 'string' && labels.includes(step);
    return (index) => step === keep_live/* ANY_STEP */.Cq || (isLabel ? labels[index] === step : String(index) === String(step));
}
/** The values that the pattern matches in an object. */
function valuesAt(value, [step, ...rest]) {
    if (value === undefined || step === undefined)
        return value === undefined ? [] : [value];
    if (Array.isArray(value)) {
        const isMeant = matcher(step, value, []);
        return value.flatMap((item, index) => (isMeant(index) ? valuesAt(item, rest) : []));
    }
    const keys = step === keep_live/* ANY_STEP */.Cq ? Object.keys((0,json/* objectAt */.lJ)(value)) : [String(step)];
    return keys.flatMap((key) => valuesAt((0,json/* own */.ZV)(value, key), rest));
}

;// CONCATENATED MODULE: ./src/cluster/plan/intent.ts








/** The server's limit for all annotations of an object, less some room for what it adds itself. */
const MAX_ANNOTATION_BYTES = 256 * 1024 - 512;
function intentOf({ id, manifest }, live, policy) {
    const rendered = (0,manifests_live/* inNamespace */.d2)(manifest.object, id);
    const wanted = live === undefined ? rendered : withAggregatedRules(keepingLive(rendered, live, policy.kept), live);
    // `apply` cannot make up a name.
    const verb = (0,identity/* hasGeneratedName */.HO)(wanted) ? 'create' : policy.verb;
    const isAsked = policy.serverSide || manifest.args.serverSide;
    const isTooLarge = !isAsked && annotationBytes(wanted, live) > MAX_ANNOTATION_BYTES;
    const serverSide = isAsked || isTooLarge;
    // Client-side apply overwrites what others have set, and an object's size must not change that.
    const forceConflicts = policy.forceConflicts || forcesConflicts(manifest.args) || isTooLarge;
    const intent = { policy, verb, wanted, serverSide, forceConflicts, isTooLarge, replacedLists: [] };
    if (live === undefined || verb !== 'apply')
        return intent;
    const handover = handoverOf(live, {
        serverSide,
        managers: fieldManagersOf(manifest.args),
        adoptsHelm: manifest.isFromChart === true,
        leavesReplicas: policy.isAutoscaled && (0,json/* dig */.rO)(wanted, 'spec', 'replicas') === undefined,
    });
    const replacedLists = serverSide ? [] : ambiguousLists(id, wanted, live, handover?.record ?? (0,manifests_live/* lastApplied */.EY)(live));
    return { ...intent, handover, replacedLists };
}
function writeOf({ id, cluster, manifest }, intent, { live, unreadable }) {
    const { verb, wanted, serverSide, forceConflicts, replacedLists, policy } = intent;
    const ownNamespace = (0,identity/* idOf */.TH)(manifest.object).namespace ?? cluster.context.namespace;
    const keepsNothing = policy.kept.length === 0 && wanted.rules === manifest.object.rules;
    const isAsRendered = keepsNothing && (id.namespace ?? ownNamespace) === ownNamespace;
    return {
        verb,
        id,
        object: wanted,
        text: isAsRendered ? manifest.text : undefined,
        args: manifest.args,
        serverSide,
        forceConflicts,
        live: unreadable === undefined ? (live ?? null) : undefined,
        replacedLists,
    };
}
function annotationBytes(wanted, live) {
    const record = (0,json/* stringifyJson */.sd)(wanted);
    // Go's JSON writes each of these as six characters.
    const escapes = 5 * (record.match(/[<>&]/g)?.length ?? 0);
    const annotations = { ...(0,json/* objectAt */.lJ)(live, 'metadata', 'annotations'), ...(0,json/* objectAt */.lJ)(wanted, 'metadata', 'annotations') };
    const texts = Object.entries({ ...annotations, [manifests_live/* LAST_APPLIED */.jS]: record }).flat();
    return texts.reduce((total, text) => total + Buffer.byteLength(String(text)), escapes);
}

;// CONCATENATED MODULE: ./src/cluster/target.ts


/** Passes on a server's warning at the object that it is about. */
function warnOfServer({ id, manifest }, warn) {
    return (warning) => warn({ message: `The server warns of ${(0,identity/* describeId */.p4)(id)}: ${warning}`, at: manifest?.at, set: manifest?.set });
}
/** Groups targets that one list or one watch covers. */
function collectionsOf(targets) {
    const onClusters = [...(0,group/* groupBy */.$)(targets, ({ cluster }) => cluster).values()];
    return onClusters.flatMap((onCluster) => [
        ...(0,group/* groupBy */.$)(onCluster, ({ id }) => `${id.apiVersion} ${id.kind} ${id.namespace}`).values(),
    ]);
}

;// CONCATENATED MODULE: ./src/cluster/read.ts





/** Fewer objects of one kind and namespace are read side by side in a single round trip anyway. */
const MIN_OBJECTS_FOR_A_LIST = 16;
/** A list may bring this many times the objects that were asked for. */
const MAX_LIST_FACTOR = 3;
/** The live objects. One that cannot be read hides none of the others. */
async function readLive(targets, deadline, onWarning) {
    const states = new Map();
    const callFor = (target) => ({ deadline, onWarning: (warning) => onWarning?.(target, warning) });
    const readOne = async (target) => {
        const result = await target.cluster.api.get(target.id, callFor(target));
        states.set(target, result instanceof ApiError ? { unreadable: result } : { live: result });
    };
    const readAlike = async (alike) => {
        const [{ id, cluster }] = alike;
        const { discovery } = cluster.api;
        if (discovery.nearest(id) === undefined && discovery.errorFor(id).is('not-served')) {
            return alike.forEach((target) => states.set(target, {}));
        }
        // Others' Secrets are none of our business.
        if (alike.length >= MIN_OBJECTS_FOR_A_LIST && (0,identity/* typeOf */.QP)(id) !== 'Secret') {
            const listing = await cluster.api.list(id, callFor(alike[0]), { limit: alike.length * MAX_LIST_FACTOR });
            // The credentials may be allowed to get and not to list.
            if (!(listing instanceof ApiError)) {
                const byName = new Map(listing.items.map((item) => [(0,identity/* idOf */.TH)(item).name, item]));
                const known = alike.filter((target) => listing.isComplete || byName.has(target.id.name));
                for (const target of known)
                    states.set(target, { live: byName.get(target.id.name) });
            }
        }
        await Promise.all(alike.filter((target) => !states.has(target)).map(readOne));
    };
    await Promise.all(collectionsOf(targets).map(readAlike));
    return states;
}
/** Throws if it is the cluster that is out of order. An extension that is down costs only its own objects. */
function checkReadable(states) {
    for (const [{ id }, { unreadable }] of states) {
        if (unreadable?.isAboutConnection || (unreadable?.isTransient && (0,cluster_definitions/* isBuiltIn */.qi)(id))) {
            throw new problems/* UserError */.yo(`Cannot read from the cluster: ${unreadable.message}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/cluster/deploy/send.ts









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
        for (const [{ api }, onCluster] of (0,group/* groupBy */.$)(open, ({ cluster }) => cluster)) {
            if (onCluster.some(({ id }) => api.discovery.exact(id) === undefined))
                await api.discover({ deadline });
            const outdated = onCluster.filter((entry) => attempt > 1 || needsFreshRead(entry));
            const states = await readLive(outdated, deadline);
            const prepared = await Promise.all(onCluster.map((entry) => prepare(entry, states.get(entry), attempt, deadline)));
            const writes = prepared.flatMap(({ write }) => (write instanceof ApiError ? [] : [write]));
            const outcomes = await api.apply(writes, { deadline, dryRun: false });
            for (const { entry, write, previous } of prepared) {
                const { result, warnings } = write instanceof ApiError ? { result: write, warnings: [] } : outcomes.get(write);
                warnings.forEach(warnOfServer(entry, warn));
                sent.set(entry, { result, previous });
            }
        }
        open = open.filter((entry) => isOutdated(entry, sent.get(entry)));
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
        if (result instanceof ApiError || !serverSide || verb !== 'apply' || !losesEmptied(wanted, previous, result))
            return [];
        return [{ entry, previous, write: writeOf(entry, intentOf(entry, result, policy), { live: result }) }];
    });
    for (const [{ api }, onCluster] of (0,group/* groupBy */.$)(unsettled, ({ entry }) => entry.cluster)) {
        const outcomes = await api.apply(onCluster.map(({ write }) => write), { deadline, dryRun: false });
        for (const { entry, previous, write } of onCluster) {
            const { result } = outcomes.get(write);
            if (!(result instanceof ApiError))
                sent.set(entry, { result, previous });
        }
    }
}
/** A kept field may have changed since the plan, and a version that was not served then may be now. */
function needsFreshRead({ id, live, intent }) {
    return live !== undefined && (intent.policy.kept.length > 0 || (0,identity/* idOf */.TH)(live).apiVersion !== id.apiVersion);
}
function isOutdated({ intent }, { result, previous } = {}) {
    if (!(result instanceof ApiError) || intent.verb === 'create')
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
            ? intentOf(entry, previous, entry.intent.policy)
            : entry.intent;
    const live = previous && intent.handover ? await handOver(entry, previous, intent.handover.live, deadline) : previous;
    if (live instanceof ApiError)
        return { entry, write: live, previous };
    const isPinned = !intent.serverSide && attempt <= MAX_PINNED_ATTEMPTS;
    return { entry, write: { ...writeOf(entry, intent, { live, unreadable: state.unreadable }), isPinned }, previous };
}
function anew(intent) {
    return { ...intent, verb: intent.verb === 'replace' ? 'create' : intent.verb, handover: undefined, replacedLists: [] };
}
function handOver({ id, cluster }, live, corrected, deadline) {
    const metadata = (0,json/* objectAt */.lJ)(createMergePatch(live, corrected), 'metadata');
    const resourceVersion = (0,json/* textAt */.$6)(live, 'metadata', 'resourceVersion') ?? null;
    return cluster.api.patch(id, { metadata: { ...metadata, resourceVersion } }, { deadline });
}

;// CONCATENATED MODULE: ./src/cluster/deploy/whole-sets.ts





function wholeSetWarnings(manifests) {
    return manifests.flatMap(({ args, file: { set } }) => {
        const message = `The plan does not show what ${args.wholeSet.join(' ')} in "args" does: kubectl gets it after the set is applied`;
        return args.wholeSet.length > 0 ? [{ message, at: set.at, set: set.name }] : [];
    });
}
/** `--prune` in a set's `args` would take the objects that we did not send for removed ones, so all are sent. */
async function applyWholeSets(plan, { deadline, log }) {
    const entries = plan
        .filter(isWritable)
        .filter(({ manifest: { args, hook } }) => args.wholeSet.length > 0 && !args.dryRun && !hook);
    for (const [{ name, at }, members] of (0,group/* groupBy */.$)(entries, ({ manifest }) => manifest.file.set)) {
        const writes = members.map((entry) => writeOf(entry, entry.intent, {}));
        const pruned = (await members[0]?.cluster.api.applyWholeSet(writes, { deadline })) ?? [];
        if (pruned instanceof ApiError) {
            throw new problems/* UserError */.yo(`kubectl apply of the whole set failed: ${pruned.message}`, { at, set: name });
        }
        for (const object of pruned)
            log.progress(`${object} pruned`);
    }
}

// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(62590);
;// CONCATENATED MODULE: ./src/cluster/plan/place.ts




/** Gives each object its cluster and the namespace that kubectl would, which can show two of them to be one. */
async function place(manifests, clusters, warn) {
    const crds = manifests.filter(({ id }) => (0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* CRD */.mm));
    const defined = new Map(crds.map(({ object }) => [(0,cluster_definitions/* definedType */.Gz)(object), (0,json/* textAt */.$6)(object, 'spec', 'scope') !== 'Cluster']));
    const clusterOf = new Map();
    for (const manifest of manifests) {
        const { id, args } = manifest;
        const cluster = await clusters.reachedBy(args.connection);
        const namespaced = cluster.api.discovery.nearest(id)?.namespaced ?? defined.get((0,identity/* typeOf */.QP)(id)) ?? id.namespace !== undefined;
        const namespace = namespaced ? (id.namespace ?? cluster.context.namespace) : undefined;
        clusterOf.set({ ...manifest, id: { ...id, namespace } }, cluster);
    }
    return (0,duplicates/* dropDuplicates */.G)([...clusterOf.keys()], warn).map((manifest) => ({
        id: manifest.id,
        cluster: clusterOf.get(manifest) ?? clusters.main,
        manifest,
    }));
}

// EXTERNAL MODULE: ./src/config/kubectl-args.ts
var kubectl_args = __webpack_require__(83116);
;// CONCATENATED MODULE: ./src/cluster/changes.ts





/** The plan as a report shows it. `journal` is given by a run that set out to write. */
function changesOf(plan, journal) {
    return plan.map((entry) => {
        const { id, action, manifest, live, intent, unchecked, reason, hook } = entry;
        const outcome = journal?.resultOf(entry);
        const wasDue = journal !== undefined && entry.write && (action !== 'unchanged' || outcome?.result === 'failed');
        const tooLarge = intent?.isTooLarge && entry.write ? ['applied server-side: it is too large for client-side apply'] : [];
        const undecrypted = live && manifest?.undecrypted?.map((path) => describeField(manifest.object, path));
        return {
            action,
            id: outcome?.object === undefined ? id : (0,identity/* idOf */.TH)(outcome.object),
            set: manifest?.set,
            at: manifest?.at,
            ...versionsOf(entry),
            unchecked,
            reason,
            error: outcome?.error ?? entry.error,
            result: wasDue ? (outcome?.result ?? 'not-attempted') : undefined,
            notes: [...tooLarge, ...(journal?.notesOn(entry) ?? [])],
            notCompared: undecrypted?.length ? undecrypted : undefined,
            runsEveryDeploy: manifest && action === 'create' && !hook && ((0,cluster_definitions/* expires */.fg)(id, manifest.object) || (0,identity/* hasGeneratedName */.HO)(manifest.object)),
            hook,
            managedFields: live && (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').filter(json/* isObject */.Gv),
        };
    });
}
function versionsOf({ action, id, live, after }) {
    if (action === 'delete') {
        // What was secret in an object that is no longer rendered cannot be known, so only its name is shown.
        const { apiVersion, kind, name, namespace } = id;
        const before = { apiVersion, kind, metadata: namespace === undefined ? { name } : { name, namespace } };
        return {
            before: before,
            live: live && (0,cluster_definitions/* isType */.Xj)(id, 'ConfigMap', 'Secret') ? (0,manifests_live/* withoutBookkeeping */.Pr)(live) : undefined,
        };
    }
    return after === undefined ? {} : { before: live && (0,manifests_live/* withoutBookkeeping */.Pr)(live), after: (0,manifests_live/* withoutBookkeeping */.Pr)(after) };
}
/** As a diff writes it: `spec.containers[api].env[KEY].value`, `data["app.conf"]`. */
function describeField(object, path) {
    const steps = path.map((step, depth) => {
        if (typeof step === 'number')
            return `[${(0,lists/* labelsOf */.PC)((0,json/* listAt */.gT)((0,json/* dig */.rO)(object, ...path.slice(0, depth))))[step] ?? step}]`;
        return /^[\w-]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
    });
    return steps.join('').replace(/^\./, '');
}

;// CONCATENATED MODULE: ./src/cluster/deploy/journal.ts
/** What became of each entry of a plan. One that is not in it was not attempted. */
class Journal {
    results = new Map();
    notes = new Map();
    resultOf(entry) {
        return this.results.get(entry);
    }
    isDone(entry) {
        return this.results.get(entry)?.result === 'done';
    }
    get failed() {
        return [...this.results].filter(([, { result }]) => result === 'failed').map(([entry]) => entry);
    }
    notesOn(entry) {
        return this.notes.get(entry) ?? [];
    }
    record(entry, result) {
        this.results.set(entry, result);
    }
    note(entry, note) {
        this.notes.set(entry, [...new Set([...this.notesOn(entry), note])]);
    }
}

;// CONCATENATED MODULE: ./src/cluster/plan/context.ts

/** A server that is out of order for longer than this has no transient error, and nothing has been changed yet. */
const PLANNING_RETRIES_MS = 30_000;
function planningDeadline({ timeoutMs, signal }) {
    return new Deadline(Math.min(timeoutMs, PLANNING_RETRIES_MS), signal);
}

;// CONCATENATED MODULE: ./src/cluster/plan/entry.ts
function hasErrors(plan) {
    return plan.some(({ action }) => action === 'error');
}
/** Whether even its name, or whether it exists, depends on a value that could not be decrypted. */
function isUnidentified({ undecrypted = [] }) {
    return undecrypted.some((path) => path.length === 0);
}

;// CONCATENATED MODULE: ./src/cluster/plan/refusal.ts





const RECREATE_ANNOTATION = 'kontemplate.io/recreate';
/** "field is immutable", "may not change once set", "updates to statefulset spec for fields other than ... are forbidden" */
const IMMUTABLE = /immutable|may not (be )?change|cannot (be )?change|updates to .* are forbidden|pod updates may not/i;
/** Where the server gives no causes: `unknown field "dta"`, `Go struct field DeploymentSpec.spec.replicas`, `): .dta: `. */
const FIELD_IN_MESSAGE = /unknown field "([^"]+)"|Go struct field \w*(\.\S+)|\): (\.\S+): /;
function isImmutable(error) {
    return error.is('invalid') && error.causes.some(({ field, detail }) => field !== 'patch' && IMMUTABLE.test(detail));
}
/** When the server cannot read an object, it gives no cause, and at best the name of a field of its Go types. */
function namesNoField(error) {
    return error.is('invalid', 'refused', 'unavailable') && error.causes.every(({ field }) => field === 'patch');
}
/** A node port or an address that another Service holds. */
function isAllocated(error) {
    return error.is('invalid') && error.causes.some(({ detail }) => detail.endsWith('already allocated'));
}
function refused(each, cause, hint) {
    const error = typeof cause === 'string' ? problemOf(each, cause) : explainRefusal(cause, each);
    return { ...each, action: 'error', error: { ...error, hint: hint ?? error.hint }, write: false };
}
function problemOf({ id, manifest }, cause) {
    return { message: `${(0,identity/* describeId */.p4)(id)}: ${cause}`, at: manifest?.at, set: manifest?.set };
}
/** The server's refusal of an object, at the template's line for the field that it names. */
function explainRefusal(error, each) {
    const { manifest } = each;
    const conflicts = foreignConflicts(error, each);
    const said = conflicts.length > 0
        ? conflicts.map(({ manager, field }) => `conflict with "${manager}": ${field}`).join('\n')
        : error.message;
    // The server quotes what it refuses, and of a Secret that may be data too short to be masked by its text.
    const cause = (0,secret_data/* isSecret */.$f)(manifest?.object)
        ? said.replace(/(Invalid value): "(?:[^"\\]|\\.)*"(?=: (?!a valid config key|a lowercase))/g, '$1')
        : said;
    const named = [...conflicts, ...error.causes].find(({ field }) => field !== 'patch')?.field;
    const field = named ?? (error.is('denied') ? undefined : FIELD_IN_MESSAGE.exec(cause)?.slice(1).find(Boolean));
    return {
        ...problemOf(each, cause),
        at: field === undefined ? manifest?.at : manifest?.locate(field),
        hint: hintFor(error, each),
    };
}
function foreignConflicts({ causes }, { intent }) {
    return causes.filter(({ manager }) => manager !== undefined && !intent?.handover?.adopted.includes(manager));
}
function hintFor(error, each) {
    switch (error.reason) {
        case 'field-conflict':
            return 'Another manager owns these fields. Remove them from the template to leave them to it, or turn on "force-conflicts" to take them over.';
        case 'not-served':
            return kindHint(each);
        case 'namespace-missing':
            return 'Create the namespace, or render it in the same run.';
        case 'forbidden':
            return "The kubeconfig's user lacks this permission: see docs/security.md for what each command needs.";
        case 'no-answer':
            return 'The write may have been carried out even so. Running again is safe, and finishes the deploy.';
        default:
            return isImmutable(error)
                ? immutableHint(each)
                : error.causes.map((cause) => leftoverHint(cause, each)).find(Boolean);
    }
}
function immutableHint({ id }) {
    return (0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ)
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
    return (0,suggest/* didYouMean */.a)(id.kind, kinds) ?? 'Install its CRD first, or render the CRD in the same run.';
}
/** For a field that the manifest forbids and does not set, such as the default `rollingUpdate` beside `Recreate`. */
function leftoverHint({ type, field }, { id, live, intent }) {
    const path = field.split('.');
    const isLeftover = (0,json/* dig */.rO)(live, ...path) !== undefined && ((0,json/* dig */.rO)(intent?.wanted, ...path) ?? undefined) === undefined;
    if (type !== 'FieldValueForbidden' || !isLeftover || path.length < 3)
        return undefined;
    const parents = path.slice(0, -1);
    const siblings = Object.entries((0,json/* objectAt */.lJ)(intent?.wanted, ...parents)).filter(([, value]) => typeof value !== 'object');
    const change = { ...Object.fromEntries(siblings), [path.at(-1) ?? '']: null };
    const patch = parents.reduceRight((inner, key) => ({ [key]: inner }), change);
    const where = `${(0,identity/* typeOf */.QP)(id).toLowerCase()}/${id.name}${id.namespace === undefined ? '' : ` -n ${id.namespace}`}`;
    return `${field} is not in the template but in the live object, and an apply removes only what it has set. Remove it once: kubectl patch ${where} --type=merge -p '${(0,json/* stringifyJson */.sd)(patch)}'`;
}

;// CONCATENATED MODULE: ./src/cluster/lookups.ts



/** Lists of one moment, each fetched once however many objects it explains. A list that is refused is undefined. */
class Lookups {
    deadline;
    listings = new Map();
    constructor(deadline) {
        this.deadline = deadline;
    }
    list(cluster, collection) {
        const key = `${collection.apiVersion} ${collection.kind} ${collection.namespace}`;
        const known = this.listings.get(cluster) ?? new Map();
        const fetch = async () => {
            const result = await cluster.api.list(collection, { deadline: this.deadline });
            return result instanceof ApiError ? undefined : result.items;
        };
        const listing = known.get(key) ?? fetch();
        this.listings.set(cluster, known.set(key, listing));
        return listing;
    }
    /** The pods in the target's namespace that one of `owners` has made, newest first. */
    async podsOf({ id, cluster }, owners) {
        const pods = await this.list(cluster, { apiVersion: 'v1', kind: 'Pod', namespace: id.namespace });
        const createdAt = (pod) => (0,json/* textAt */.$6)(pod, 'metadata', 'creationTimestamp') ?? '';
        return pods?.filter((pod) => isOwnedBy(pod, owners)).sort((a, b) => createdAt(b).localeCompare(createdAt(a)));
    }
    /** The events in the target's namespace about the objects with these UIDs, oldest first. */
    async eventsOf({ id, cluster }, uids) {
        // Those of a cluster-wide object are kept in "default".
        const events = await this.list(cluster, { apiVersion: 'v1', kind: 'Event', namespace: id.namespace ?? 'default' });
        const timeOf = (event) => (0,json/* textAt */.$6)(event, 'lastTimestamp') ?? (0,json/* textAt */.$6)(event, 'metadata', 'creationTimestamp') ?? '';
        return events
            ?.filter((event) => uids.includes((0,json/* textAt */.$6)(event, 'involvedObject', 'uid') ?? ''))
            .sort((a, b) => timeOf(a).localeCompare(timeOf(b)));
    }
}
function isOwnedBy(object, owners) {
    return (0,json/* listAt */.gT)(object, 'metadata', 'ownerReferences').some((reference) => owners.some((owner) => (0,manifests_live/* uidOf */.kz)(owner) === (0,json/* own */.ZV)(reference, 'uid')));
}

;// CONCATENATED MODULE: ./src/cluster/deploy/diagnosis.ts






/** Failures by the dozen have one cause. */
const MAX_WORKLOADS_WITH_LOGS = 10;
const LOG_LINES = 20;
const LOG_BYTES = 65_536;
const MAX_CAUSES = 5;
const MAX_EVENTS = 8;
const REVISION = 'deployment.kubernetes.io/revision';
/** Why each is not ready: what its pods say, warning events and last log lines. What may not be read is left out. */
function diagnose(pending, signal) {
    const deadline = new Deadline(0, signal);
    const lookups = new Lookups(deadline);
    const explain = async (each, index) => {
        const { id, cluster, manifest } = each.target;
        const { owners, pods } = await descendantsOf(each, lookups);
        const events = (await lookups.eventsOf(each.target, [...owners, ...pods].map(manifests_live/* uidOf */.kz))) ?? [];
        const warnings = events.filter((event) => (0,json/* own */.ZV)(event, 'type') === 'Warning').map(reasonAndMessage);
        return {
            id,
            set: manifest?.set,
            at: manifest?.at,
            status: each.status,
            causes: await causesOf(each, lookups),
            events: [...new Set(warnings)].slice(-MAX_EVENTS),
            logs: index < MAX_WORKLOADS_WITH_LOGS ? await lastLogs(cluster, pods, deadline) : [],
        };
    };
    return Promise.all(pending.map(explain));
}
/** What its pods say, or the controller that cannot make them. */
async function causesOf(pending, lookups) {
    const { owners, pods } = await descendantsOf(pending, lookups);
    const refusals = owners
        .filter((owner) => (0,manifests_live/* isTrue */.Hn)(owner, 'ReplicaFailure'))
        .map((owner) => reasonAndMessage((0,manifests_live/* conditionOf */.rI)(owner, 'ReplicaFailure')));
    return [...new Set([...refusals.slice(0, 1), ...pods.flatMap(podCauses)])].slice(0, MAX_CAUSES);
}
/** The object with its current ReplicaSet, and their pods that are not well. */
async function descendantsOf({ target, object = {} }, lookups) {
    const { id, cluster } = target;
    if ((0,cluster_definitions/* isType */.Xj)(id, 'Pod'))
        return { owners: [object], pods: [object].filter(isUnwell) };
    if (id.namespace === undefined)
        return { owners: [object], pods: [] };
    const replicaSets = (0,cluster_definitions/* isType */.Xj)(id, 'Deployment.apps') ? await lookups.list(cluster, { ...id, kind: 'ReplicaSet' }) : [];
    // Pods of earlier rollouts may be broken in other ways, which this change may be mending.
    const isCurrent = (each) => isOwnedBy(each, [object]) && (0,manifests_live/* annotationOf */.lW)(each, REVISION) === (0,manifests_live/* annotationOf */.lW)(object, REVISION);
    const owners = [object, ...(replicaSets ?? []).filter(isCurrent)];
    return { owners, pods: ((await lookups.podsOf(target, owners)) ?? []).filter(isUnwell) };
}
function isUnwell(pod) {
    return !(0,manifests_live/* isTrue */.Hn)(pod, 'Ready') && (0,json/* textAt */.$6)(pod, 'status', 'phase') !== 'Succeeded';
}
function troubledContainers(pod) {
    const initial = (0,json/* listAt */.gT)(pod, 'status', 'initContainerStatuses');
    const troubled = (container) => (0,json/* own */.ZV)(container, 'ready') !== true && (0,json/* numberAt */.tk)(container, 'state', 'terminated', 'exitCode') !== 0;
    // While an init container is stuck, the others only say that they wait for it.
    return initial.some(troubled)
        ? initial.filter(troubled).slice(0, 1)
        : (0,json/* listAt */.gT)(pod, 'status', 'containerStatuses').filter(troubled);
}
function podCauses(pod) {
    const scheduled = (0,manifests_live/* conditionOf */.rI)(pod, 'PodScheduled');
    if ((0,json/* own */.ZV)(scheduled, 'status') === 'False')
        return [reasonAndMessage(scheduled)];
    if ((0,json/* textAt */.$6)(pod, 'status', 'reason'))
        return [reasonAndMessage((0,json/* own */.ZV)(pod, 'status'))];
    return troubledContainers(pod).map((container) => {
        const ended = (0,json/* dig */.rO)(container, 'state', 'terminated') ?? (0,json/* dig */.rO)(container, 'lastState', 'terminated');
        const exit = ended === undefined ? '' : `, exit code ${(0,json/* numberAt */.tk)(ended, 'exitCode')} (${(0,json/* textAt */.$6)(ended, 'reason') ?? 'Error'})`;
        const state = reasonAndMessage((0,json/* dig */.rO)(container, 'state', 'waiting')) ||
            ((0,json/* dig */.rO)(container, 'state', 'running') ? 'Running, but not ready' : 'Ended');
        return `${state} (container ${(0,json/* textAt */.$6)(container, 'name')}${exit})`;
    });
}
function reasonAndMessage(report) {
    return [(0,json/* textAt */.$6)(report, 'reason'), (0,json/* textAt */.$6)(report, 'message')?.trim()].filter(Boolean).join(': ');
}
/** Of the newest pod's first troubled container that has run. */
async function lastLogs({ api }, pods, deadline) {
    const hasRun = (container) => !(0,json/* dig */.rO)(container, 'state', 'waiting') || (0,json/* dig */.rO)(container, 'lastState', 'terminated') !== undefined;
    for (const pod of pods) {
        const container = (0,json/* textAt */.$6)(troubledContainers(pod).find(hasRun), 'name');
        if (container === undefined)
            continue;
        const text = await api.logs((0,identity/* idOf */.TH)(pod), { container, tailLines: LOG_LINES, limitBytes: LOG_BYTES }, { deadline });
        return typeof text === 'string' && text.trim() !== ''
            ? [{ pod: (0,identity/* idOf */.TH)(pod).name, container, text: text.trimEnd() }]
            : [];
    }
    return [];
}

;// CONCATENATED MODULE: ./src/cluster/deploy/order.ts



/** In the order of writing. The objects of one phase go side by side. */
const PHASES = ['definitions', 'configuration', 'bindings', 'workloads', 'extensions', 'custom'];
/** The server looks up the Role or policy of a binding. */
const BINDINGS = [
    'RoleBinding',
    'ClusterRoleBinding',
    'ValidatingAdmissionPolicyBinding',
    'MutatingAdmissionPolicyBinding',
];
/** These point at workloads, or are of no use without them. */
const BESIDE_WORKLOADS = ['HorizontalPodAutoscaler', 'PodDisruptionBudget', 'Ingress'];
/** These come after the workloads that serve them, or they would block those. */
const EXTENSIONS = ['ValidatingWebhookConfiguration', 'MutatingWebhookConfiguration', 'APIService'];
function phaseOf({ id, manifest }) {
    if ((0,cluster_definitions/* isType */.Xj)(id, 'Namespace', cluster_definitions/* CRD */.mm))
        return 'definitions';
    if (!(0,cluster_definitions/* isBuiltIn */.qi)(id))
        return 'custom';
    if (EXTENSIONS.includes(id.kind))
        return 'extensions';
    if ((0,cluster_definitions/* podSpecPathOf */.D9)(id) !== undefined || BESIDE_WORKLOADS.includes(id.kind))
        return 'workloads';
    // Kubernetes deletes a token Secret whose ServiceAccount does not exist.
    const isToken = (0,cluster_definitions/* isType */.Xj)(id, 'Secret') && (0,json/* textAt */.$6)(manifest?.object, 'type') === 'kubernetes.io/service-account-token';
    return isToken || BINDINGS.includes(id.kind) ? 'bindings' : 'configuration';
}
function isDefinition(object) {
    return phaseOf(object) === 'definitions';
}
function byPhase(objects) {
    const groups = (0,group/* groupBy */.$)(objects, phaseOf);
    return PHASES.map((phase) => groups.get(phase) ?? []).filter((group) => group.length > 0);
}
/** The first wave holds the sets that need none, and each further one those that need only earlier ones. */
function byWave(objects, sets) {
    const needsOf = new Map([...(0,group/* groupBy */.$)(sets, ({ name }) => name)].map(([name, namesakes]) => [name, namesakes.flatMap(({ needs }) => needs)]));
    const objectsOf = (0,group/* groupBy */.$)(objects, ({ manifest }) => manifest?.set);
    const waves = [];
    const waiting = new Set(needsOf.keys());
    while (waiting.size > 0) {
        const free = [...waiting].filter((name) => needsOf.get(name)?.every((need) => need === name || !waiting.has(need)));
        if (free.length === 0)
            throw new Error('"needs" has a cycle that the cluster file did not report');
        for (const name of free)
            waiting.delete(name);
        const needs = new Set(free.flatMap((name) => needsOf.get(name) ?? []).filter((need) => !free.includes(need)));
        waves.push({ needs, objects: free.flatMap((name) => objectsOf.get(name) ?? []) });
    }
    return waves;
}
/** The reverse of the order of writing, so that a controller goes only when what it has to finalize is gone. */
function deletionOrder(objects, sets) {
    const rest = objects.filter((each) => !isDefinition(each));
    const waves = sets.length === 0 ? [rest] : byWave(rest, sets).map((wave) => wave.objects);
    return [objects.filter(isDefinition), ...waves].flatMap(byPhase).reverse();
}

;// CONCATENATED MODULE: ./src/cluster/deploy/overwritten.ts







/** People and deploys, as against controllers. */
const DEPLOYING_MANAGER = /^(kubectl|helm$|kontemplate$)/;
/**
 * How the object has ceased to be what this run wrote, if it has. `baseline` is the server's answer to the write, so
 * defaults and what admission changed do not count.
 */
function overwriteOf(id, intent, baseline, live) {
    if ((0,manifests_live/* uidOf */.kz)(live) !== (0,manifests_live/* uidOf */.kz)(baseline))
        return 'someone else has replaced it with a new object';
    const kept = [...intent.policy.kept, ...(appliesReplicas(live) ? [] : [['spec', 'replicas']])];
    const expected = keepingLive(baseline, live, kept);
    if (sameContent(expected, live))
        return undefined;
    const newcomers = changedManagers(baseline, live).map((manager) => (0,json/* textAt */.$6)(manager, 'manager') ?? '');
    // Controllers fill in placeholders, such as a webhook's caBundle. Only a workload's pods must be ours regardless.
    const isFilledIn = (0,cluster_definitions/* podSpecPathOf */.D9)(id) === undefined && newcomers.some((name) => !DEPLOYING_MANAGER.test(name));
    const field = isFilledIn ? undefined : changedField((0,manifests_live/* withoutBookkeeping */.Pr)(intent.wanted), expected, live);
    if (field !== undefined)
        return `someone else has changed ${field.slice(1)} since this run wrote it`;
    return wasAppliedAgain(baseline, live)
        ? 'someone else has applied another version since this run wrote it'
        : undefined;
}
/** Whoever scales a workload takes over that field. While an apply still owns it, nobody has. */
function appliesReplicas(live) {
    const isApply = (manager) => (0,json/* own */.ZV)(manager, 'operation') === 'Apply' || (0,json/* own */.ZV)(manager, 'manager') === 'kubectl-client-side-apply';
    return (0,manifests_live/* managersOf */.iC)(live).some((manager) => isApply(manager) && (0,managed_fields/* ownsField */.E3)(manager, ['spec', 'replicas']));
}
/** The managers that have gained a field or written one. To lose a field to another is no writing. */
function changedManagers(baseline, live) {
    const signatureOf = (manager) => (0,json/* canonical */.$N)((0,json/* without */.FF)(manager, 'fieldsV1'));
    const before = new Map((0,manifests_live/* managersOf */.iC)(baseline).map((manager) => [signatureOf(manager), (0,json/* canonical */.$N)(manager).length]));
    return (0,manifests_live/* managersOf */.iC)(live).filter((manager) => (0,json/* canonical */.$N)(manager).length > (before.get(signatureOf(manager)) ?? 0));
}
function wasAppliedAgain(baseline, live) {
    const isServerSideApply = (manager) => (0,json/* own */.ZV)(manager, 'operation') === 'Apply' && (0,json/* own */.ZV)(manager, 'manager') === 'kubectl';
    return ((0,manifests_live/* annotationOf */.lW)(live, manifests_live/* LAST_APPLIED */.jS) !== (0,manifests_live/* annotationOf */.lW)(baseline, manifests_live/* LAST_APPLIED */.jS) ||
        changedManagers(baseline, live).some(isServerSideApply));
}
/** The first field of `wanted` in which the two differ: `.spec.template.spec.containers[api].image`. */
function changedField(wanted, baseline, live) {
    const first = (steps) => {
        for (const [step, ...values] of steps) {
            const rest = changedField(...values);
            if (rest !== undefined)
                return step + rest;
        }
        return undefined;
    };
    if ((0,json/* isObject */.Gv)(wanted)) {
        return first(Object.entries(wanted).map(([key, value]) => [`.${key}`, value, (0,json/* own */.ZV)(baseline, key), (0,json/* own */.ZV)(live, key)]));
    }
    if (Array.isArray(wanted) && (0,lists/* labelsOf */.PC)(wanted).some((label, index) => label !== String(index))) {
        const [before, now] = [baseline, live].map((list) => (0,lists/* counterpartsOf */.KF)(wanted, (0,json/* listAt */.gT)(list)));
        return first((0,lists/* labelsOf */.PC)(wanted).map((label, index) => [`[${label}]`, wanted[index] ?? null, before?.[index], now?.[index]]));
    }
    // An empty list, such as an aggregated role's rules, asks for nothing.
    const isEmpty = Array.isArray(wanted) && wanted.length === 0;
    return isEmpty || (0,json/* isEqual */.n4)(baseline, live) ? undefined : '';
}

;// CONCATENATED MODULE: ./src/cluster/deploy/progress.ts


/** What is done in less than this is not worth a line, and a busy rollout gets no more than one in it. */
const MIN_INTERVAL_MS = 1000;
const MAX_INTERVAL_MS = 15_000;
const MAX_NAMED = 3;
/** Tells what a run waits for: when that has changed, and now and then when it has not. */
class WaitProgress {
    log;
    told = '';
    toldAt = performance.now();
    constructor(log) {
        this.log = log;
    }
    tell(open, suffix = '') {
        const named = open.slice(0, MAX_NAMED).map(({ id, status }) => `${(0,identity/* describeId */.p4)(id)}: ${status}`);
        const more = open.length > named.length ? `; and ${open.length - named.length} more` : '';
        const line = `Waiting for ${named.join('; ')}${more}${suffix}`;
        if (performance.now() - this.toldAt < (line === this.told ? MAX_INTERVAL_MS : MIN_INTERVAL_MS))
            return;
        [this.told, this.toldAt] = [line, performance.now()];
        this.log.progress(line);
    }
}
/** `Deployment (2), Service` */
function countKinds(targets) {
    const kinds = [...(0,group/* groupBy */.$)(targets, ({ id }) => id.kind)];
    return kinds.map(([kind, { length }]) => (length === 1 ? kind : `${kind} (${length})`)).join(', ');
}

;// CONCATENATED MODULE: ./src/cluster/deploy/readiness.ts




const READY = { state: 'ready', status: 'ready' };
const pending = (status) => ({ state: 'pending', status });
const readiness_failed = (status) => ({ state: 'failed', status });
// kstatus' rules, but stricter where it would call something ready that is not running: a Job must complete, a failed
// Pod has failed, a load balancer needs its address, and an OnDelete workload its pods.
const RULES = new Map([
    ['Deployment.apps', deployment],
    ['StatefulSet.apps', statefulSet],
    ['DaemonSet.apps', daemonSet],
    ['ReplicaSet.apps', replicaSet],
    ['ReplicationController', replicaSet],
    [cluster_definitions/* JOB */.cJ, job],
    ['Pod', pod],
    [
        'PersistentVolumeClaim',
        (claim) => ((0,json/* textAt */.$6)(claim, 'status', 'phase') === 'Bound' ? READY : pending('not bound to a volume')),
    ],
    ['Service', service],
    [cluster_definitions/* CRD */.mm, definition],
    [
        'APIService.apiregistration.k8s.io',
        (api) => ((0,manifests_live/* isTrue */.Hn)(api, 'Available') ? READY : pending(describe(api, 'Available'))),
    ],
]);
/** Whether an object can be anything but ready once the server has it. */
function takesTime(id, object) {
    if ((0,json/* dig */.rO)(object, 'metadata', 'deletionTimestamp'))
        return true;
    if ((0,identity/* typeOf */.QP)(id) === 'Service')
        return (0,json/* textAt */.$6)(object, 'spec', 'type') === 'LoadBalancer';
    return RULES.has((0,identity/* typeOf */.QP)(id)) || !(0,cluster_definitions/* isBuiltIn */.qi)(id);
}
function readinessOf(object) {
    if ((0,json/* dig */.rO)(object, 'metadata', 'deletionTimestamp'))
        return pending('being deleted');
    if (isStale((0,json/* own */.ZV)(object, 'status'), object))
        return pending('its controller has not seen the change yet');
    return (RULES.get((0,identity/* typeOf */.QP)((0,identity/* idOf */.TH)(object))) ?? customResource)(object);
}
function isStale(report, object) {
    const observed = (0,json/* numberAt */.tk)(report, 'observedGeneration');
    return observed !== undefined && observed < ((0,json/* numberAt */.tk)(object, 'metadata', 'generation') ?? observed);
}
function customResource(object) {
    const current = (type) => (0,manifests_live/* isTrue */.Hn)(object, type) && !isStale((0,manifests_live/* conditionOf */.rI)(object, type), object);
    if ((0,manifests_live/* isTrue */.Hn)(object, 'Reconciling'))
        return pending(describe(object, 'Reconciling'));
    if (current('Stalled'))
        return readiness_failed(describe(object, 'Stalled'));
    if (isStale((0,manifests_live/* conditionOf */.rI)(object, 'Ready') ?? (0,manifests_live/* conditionOf */.rI)(object, 'Stalled'), object))
        return pending('its controller has not seen the change yet');
    return (0,manifests_live/* conditionOf */.rI)(object, 'Ready') === undefined || current('Ready') ? READY : pending(describe(object, 'Ready'));
}
function deployment(object) {
    if ((0,json/* dig */.rO)(object, 'spec', 'paused') === true)
        return READY;
    const wanted = wantedReplicas(object);
    const shortfall = unobserved(object) ??
        fewer(object, 'updatedReplicas', wanted, 'replicas are updated') ??
        (count(object, 'replicas') > wanted ? pending('the new replicas have not replaced the old ones') : undefined) ??
        fewer(object, 'availableReplicas', wanted, 'replicas are ready');
    if (shortfall === undefined)
        return READY;
    const expired = (0,json/* textAt */.$6)((0,manifests_live/* conditionOf */.rI)(object, 'Progressing'), 'reason') === 'ProgressDeadlineExceeded';
    return expired
        ? readiness_failed(`its progress deadline has passed (ProgressDeadlineExceeded): ${shortfall.status}`)
        : shortfall;
}
function statefulSet(object) {
    const wanted = wantedReplicas(object);
    const partition = (0,json/* numberAt */.tk)(object, 'spec', 'updateStrategy', 'rollingUpdate', 'partition') ?? 0;
    return (unobserved(object) ??
        fewer(object, 'readyReplicas', wanted, 'replicas are ready') ??
        fewer(object, 'updatedReplicas', updatesOnDelete(object) ? 0 : wanted - partition, 'replicas are updated') ??
        (count(object, 'replicas') > wanted ? pending('surplus replicas are still running') : READY));
}
function daemonSet(object) {
    const wanted = count(object, 'desiredNumberScheduled');
    return (unobserved(object) ??
        fewer(object, 'updatedNumberScheduled', updatesOnDelete(object) ? 0 : wanted, 'pods are updated') ??
        fewer(object, 'numberAvailable', wanted, 'pods are ready') ??
        READY);
}
function replicaSet(object) {
    return unobserved(object) ?? fewer(object, 'availableReplicas', wantedReplicas(object), 'replicas are ready') ?? READY;
}
function job(object) {
    if ((0,manifests_live/* isTrue */.Hn)(object, 'Failed'))
        return readiness_failed(describe(object, 'Failed'));
    if ((0,manifests_live/* isTrue */.Hn)(object, 'Complete') || (0,json/* dig */.rO)(object, 'spec', 'suspend') === true)
        return READY;
    return pending(`not complete (pods: ${count(object, 'active')} active, ${count(object, 'failed')} failed)`);
}
function pod(object) {
    const phase = (0,json/* textAt */.$6)(object, 'status', 'phase') ?? 'Pending';
    if (phase === 'Failed')
        return readiness_failed('the pod has failed');
    const crashing = (container) => (0,json/* textAt */.$6)(container, 'state', 'waiting', 'reason') === 'CrashLoopBackOff';
    if ((0,json/* listAt */.gT)(object, 'status', 'containerStatuses').some(crashing))
        return readiness_failed('the pod is in CrashLoopBackOff');
    return phase === 'Succeeded' || (0,manifests_live/* isTrue */.Hn)(object, 'Ready') ? READY : pending(`the pod is ${phase} and not ready`);
}
function service(object) {
    const waiting = (0,json/* textAt */.$6)(object, 'spec', 'type') === 'LoadBalancer' &&
        (0,json/* listAt */.gT)(object, 'status', 'loadBalancer', 'ingress').length === 0;
    return waiting ? pending('its load balancer has no address') : READY;
}
function definition(object) {
    if ((0,json/* own */.ZV)((0,manifests_live/* conditionOf */.rI)(object, 'NamesAccepted'), 'status') === 'False')
        return readiness_failed(describe(object, 'NamesAccepted'));
    return (0,manifests_live/* isTrue */.Hn)(object, 'Established') ? READY : pending('not established');
}
function unobserved(object) {
    return (0,json/* numberAt */.tk)(object, 'status', 'observedGeneration') === undefined
        ? pending('its controller has not seen it yet')
        : undefined;
}
function fewer(object, field, wanted, what) {
    return count(object, field) < wanted ? pending(`${count(object, field)} of ${wanted} ${what}`) : undefined;
}
function count(object, field) {
    return (0,json/* numberAt */.tk)(object, 'status', field) ?? 0;
}
function wantedReplicas(object) {
    return (0,json/* numberAt */.tk)(object, 'spec', 'replicas') ?? 1;
}
function updatesOnDelete(object) {
    return (0,json/* textAt */.$6)(object, 'spec', 'updateStrategy', 'type') === 'OnDelete';
}
/** `Ready is False: NoCertificate: the issuer is missing` */
function describe(object, type) {
    const [status = 'Unknown', ...detail] = ['status', 'reason', 'message'].map((field) => (0,json/* textAt */.$6)((0,manifests_live/* conditionOf */.rI)(object, type), field));
    return [status === 'True' ? type : `${type} is ${status}`, ...detail].filter(Boolean).join(': ');
}

;// CONCATENATED MODULE: ./src/cluster/deploy/observer.ts







/** A read that fails is tried again at the next turn, so it need not try for long itself. */
const READ_RETRIES_MS = 2000;
/** Keeps the state of objects current: by watching, or by reading again and again where it may not watch. */
class Observer {
    observations = new Map();
    controller;
    wake = () => { };
    hasNews = false;
    bug;
    constructor(signal) {
        this.controller = (0,signals/* controllerUnder */.R)(signal);
        this.controller.signal.addEventListener('abort', () => this.wake());
    }
    follow(targets) {
        const newcomers = targets.filter((target) => !this.observations.has(target));
        for (const target of newcomers)
            this.observations.set(target, target.written && { object: target.written });
        for (const part of (0,group/* groupBy */.$)(newcomers, ({ written }) => written === undefined).values()) {
            for (const alike of collectionsOf(part))
                this.keepCurrent(alike).catch((error) => (this.bug ??= error));
        }
    }
    /** Undefined until it has been read. */
    stateOf(target) {
        return this.observations.get(target);
    }
    /** Resolves when something has changed since the last call, and after `maxMs` at the latest. */
    async change(maxMs) {
        if (!this.hasNews && !this.controller.signal.aborted) {
            let timer;
            await new Promise((resolve) => (timer = setTimeout((this.wake = resolve), maxMs)));
            clearTimeout(timer);
        }
        this.hasNews = false;
        if (this.bug !== undefined)
            throw this.bug;
    }
    stop() {
        this.controller.abort();
    }
    async keepCurrent(alike) {
        const [{ id, cluster }] = alike;
        const byName = (0,group/* groupBy */.$)(alike, (target) => target.id.name);
        const name = byName.size === 1 ? id.name : undefined;
        const lifetime = new Deadline(Infinity, this.controller.signal);
        let resourceVersion = oldestVersion(alike);
        const onEvent = ({ object, isDeleted }) => {
            // The present states, with which a watch from no version starts, come in no order.
            resourceVersion &&= versionOf(object);
            for (const target of byName.get((0,identity/* idOf */.TH)(object).name) ?? [])
                this.update(target, { object, isGone: isDeleted });
        };
        let mayWatch = true;
        for await (const attempt of lifetime.attempts()) {
            if (resourceVersion === undefined)
                await this.read(alike);
            if (!mayWatch)
                continue;
            const error = await cluster.api.watch({ ...id, name, resourceVersion }, { deadline: lifetime }, onEvent);
            mayWatch = !error?.is('forbidden', 'kubectl');
            // After one broken watch the next goes on from where it was. Beyond that, reading is the surer way.
            if (error !== undefined && (!error.isTransient || attempt > 0))
                resourceVersion = undefined;
        }
    }
    async read(targets) {
        const open = targets.filter((target) => !this.stateOf(target)?.isGone);
        const states = await readLive(open, new Deadline(READ_RETRIES_MS, this.controller.signal));
        for (const [target, { live, unreadable }] of states) {
            const isGone = live === undefined && unreadable === undefined;
            this.update(target, { object: live ?? this.stateOf(target)?.object, unreadable, isGone });
        }
    }
    update(target, next) {
        const known = this.stateOf(target);
        // A watch for several objects starts before the write of most of them.
        if (known?.isGone || isOlder(versionOf(next.object), versionOf(known?.object)))
            return;
        this.observations.set(target, next);
        this.hasNews = true;
        this.wake();
    }
}
function versionOf(object) {
    return (0,json/* textAt */.$6)(object, 'metadata', 'resourceVersion');
}
/** The versions of one kind are growing numbers. An aggregated API may use others, which then have no order. */
function isOlder(version, than) {
    return /^\d+ \d+$/.test(`${version} ${than}`) && BigInt(version ?? 0) < BigInt(than ?? 0);
}
function oldestVersion(targets) {
    return targets
        .map(({ written }) => versionOf(written))
        .reduce((oldest, each) => (isOlder(each, oldest) ? each : oldest));
}

;// CONCATENATED MODULE: ./src/cluster/deploy/verdict.ts







const EVENT_DELAY_MS = 3000;
/** The reasons of the events by which a Job fails. */
const JOB_FAILURE = /BackoffLimitExceeded|DeadlineExceeded|PodFailurePolicy|FailedIndexes/;
/** What is wrong with an object that is no longer ours, or no longer there. A Job's end is its own business. */
function lossOf({ id, baseline, intent }, { object, isGone }) {
    if (isGone)
        return (0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ, 'Pod') ? undefined : readiness_failed('it was deleted while we waited for it');
    const overwrite = object && baseline && intent && overwriteOf(id, intent, baseline, object);
    return overwrite ? readiness_failed(overwrite) : undefined;
}
async function verdictOn(target, state, around) {
    const { id, manifest, written, isNew } = target;
    const { object, isGone, unreadable } = state ?? {};
    if (unreadable?.is('forbidden')) {
        const message = `Cannot tell whether ${(0,identity/* describeId */.p4)(id)} is ready: ${unreadable.message}`;
        around.warn({ message, at: manifest?.at, set: manifest?.set });
        return { state: 'unknown', status: 'it may not be read' };
    }
    if (unreadable !== undefined)
        return pending(unreadable.message);
    if ((0,cluster_definitions/* expires */.fg)(id, object ?? manifest?.object) && (isGone || (0,json/* dig */.rO)(object, 'metadata', 'deletionTimestamp')))
        return verdictOnExpired(target, object, around.deadline);
    if (isGone)
        return readiness_failed('it was deleted while we waited for it');
    if (object === undefined)
        return pending('not read yet');
    const readiness = readinessOf(object);
    const isEarly = !around.firstStatus.hasPassed;
    if (isEarly && !(0,cluster_definitions/* isBuiltIn */.qi)(id) && isNew && (0,json/* own */.ZV)(object, 'status') === undefined)
        return pending('no status yet');
    if ((0,cluster_definitions/* isType */.Xj)(id, 'Pod') && manifest?.hook && readiness === READY && (0,json/* textAt */.$6)(object, 'status', 'phase') !== 'Succeeded')
        return pending('the pod has not ended');
    if ((0,cluster_definitions/* isType */.Xj)(id, 'PersistentVolumeClaim') &&
        readiness.state === 'pending' &&
        (await awaitsConsumer(target, object, around.lookups)))
        return READY;
    // A Deployment keeps the verdict on its last rollout for a moment after the next has begun.
    const progressOf = (each) => (0,json/* canonical */.$N)((0,manifests_live/* conditionOf */.rI)(each, 'Progressing'));
    const isOldVerdict = isEarly && (0,cluster_definitions/* isType */.Xj)(id, 'Deployment.apps') && written && progressOf(written) === progressOf(object);
    return readiness.state === 'failed' && isOldVerdict ? pending(readiness.status) : readiness;
}
/** A Job's TTL removes it whether it succeeded or failed. If its end was not seen, only its events can tell which. */
async function verdictOnExpired(target, last, deadline) {
    if (last !== undefined && ((0,manifests_live/* isTrue */.Hn)(last, 'Complete') || (0,manifests_live/* isTrue */.Hn)(last, 'Failed'))) {
        return readinessOf({ ...last, metadata: (0,json/* without */.FF)((0,json/* objectAt */.lJ)(last, 'metadata'), 'deletionTimestamp', 'generation') });
    }
    // Events are written a moment after what they tell of.
    for await (const attempt of deadline.within(EVENT_DELAY_MS).attempts()) {
        const events = await new Lookups(deadline).eventsOf(target, [(0,manifests_live/* uidOf */.kz)(last ?? target.baseline)]);
        const failure = events?.find((event) => JOB_FAILURE.test((0,json/* textAt */.$6)(event, 'reason') ?? ''));
        if (failure)
            return readiness_failed(`Failed, and removed by its TTL: ${(0,json/* textAt */.$6)(failure, 'reason')}: ${(0,json/* textAt */.$6)(failure, 'message')}`);
        if (events?.some((event) => (0,json/* own */.ZV)(event, 'reason') === 'Completed'))
            return READY;
        if (events === undefined && attempt > 0)
            break;
    }
    return readiness_failed('it is gone, and nothing says that it succeeded. Raise its ttlSecondsAfterFinished, or allow watching Jobs');
}
async function awaitsConsumer(target, claim, lookups) {
    if ((0,manifests_live/* annotationOf */.lW)(claim, 'volume.kubernetes.io/selected-node') || (0,json/* dig */.rO)(claim, 'metadata', 'deletionTimestamp'))
        return false;
    const classes = await lookups.list(target.cluster, { apiVersion: 'storage.k8s.io/v1', kind: 'StorageClass' });
    const chosen = classes?.find((each) => (0,identity/* idOf */.TH)(each).name === (0,json/* textAt */.$6)(claim, 'spec', 'storageClassName'));
    if (chosen !== undefined)
        return (0,json/* own */.ZV)(chosen, 'volumeBindingMode') === 'WaitForFirstConsumer';
    // A namespace's admin may not read storage classes.
    const events = await lookups.eventsOf(target, [(0,manifests_live/* uidOf */.kz)(claim)]);
    return events?.some((event) => (0,json/* own */.ZV)(event, 'reason') === 'WaitForFirstConsumer') ?? false;
}

;// CONCATENATED MODULE: ./src/cluster/deploy/wait.ts








/** How long a new custom resource's controller gets to report at all, before no status counts as ready. */
const FIRST_STATUS_MS = 3000;
/** Some verdicts change with time alone, or with lists that are not watched. */
const TICK_MS = 500;
const LOOKUP_INTERVAL_MS = 2500;
/** The events of a large rollout are judged together. */
const COALESCE_MS = 25;
/** Writing may have used up the time, and what is ready by now must still count. */
const MIN_WAIT_MS = 1000;
/** Waits for objects, and remembers those that have been ready: later waits only check that they are still ours. */
class Waiter {
    context;
    observer;
    verdicts = new Map();
    checked = new WeakSet();
    constructor(context) {
        this.context = context;
        this.observer = new Observer(context.deadline.signal);
    }
    /** Starts watching now, so that no state is missed until the wait. */
    follow(targets) {
        this.observer.follow(targets);
    }
    isReady(target) {
        return this.verdicts.get(target)?.state === 'ready';
    }
    stop() {
        this.observer.stop();
    }
    /** Ends when all are ready, one has failed or the time is up. Returns those that failed, or else are not ready. */
    async untilReady(targets, suffix) {
        const { deadline, warn, log } = this.context;
        this.follow(targets);
        const [firstStatus, minimum] = [deadline.within(FIRST_STATUS_MS), new Deadline(MIN_WAIT_MS)];
        const progress = new WaitProgress(log);
        let [lookups, lookupsExpiry] = [new Lookups(deadline.within(0)), new Deadline(LOOKUP_INTERVAL_MS)];
        let causes = new Map();
        while (!deadline.signal?.aborted) {
            const isLastTurn = deadline.hasPassed && minimum.hasPassed;
            for (const target of targets)
                await this.judge(target, { lookups, deadline, firstStatus, warn });
            const [failures, open] = [this.inState('failed', targets), this.inState('pending', targets)];
            if (failures.length > 0 || open.length === 0)
                return failures;
            if (isLastTurn)
                return open.map((each) => ({ ...each, status: `${each.status}, after ${deadline}` }));
            if (lookupsExpiry.hasPassed) {
                ;
                [lookups, lookupsExpiry] = [new Lookups(deadline.within(0)), new Deadline(LOOKUP_INTERVAL_MS)];
                const found = await Promise.all(open.slice(0, MAX_NAMED).map(async (each) => [each.target, (await causesOf(each, lookups))[0]]));
                causes = new Map(found);
            }
            const lines = open.map(({ target, status }) => ({
                ...target,
                status: [status, causes.get(target)].filter(Boolean).join(': '),
            }));
            progress.tell(lines, suffix);
            await this.observer.change(TICK_MS);
            await (0,promises_.setTimeout)(COALESCE_MS);
        }
        return [];
    }
    async judge(target, around) {
        const state = this.observer.stateOf(target);
        const known = this.verdicts.get(target)?.state ?? 'pending';
        const loss = state && !this.checked.has(state) ? lossOf(target, state) : undefined;
        if (state !== undefined)
            this.checked.add(state);
        if (loss !== undefined)
            this.verdicts.set(target, loss);
        else if (known === 'pending')
            this.verdicts.set(target, await verdictOn(target, state, around));
    }
    inState(wanted, targets) {
        return targets.flatMap((target) => {
            const { state, status = '' } = this.verdicts.get(target) ?? {};
            return state === wanted ? [{ target, status, object: this.observer.stateOf(target)?.object }] : [];
        });
    }
}
/** Waits until the objects no longer exist, and returns those that still do. One that may not be read counts as gone. */
async function waitUntilGone(targets, { deadline, log }) {
    const observer = new Observer(deadline.signal);
    const progress = new WaitProgress(log);
    const minimum = new Deadline(MIN_WAIT_MS, deadline.signal);
    const exists = (target) => {
        const { object, isGone, unreadable } = observer.stateOf(target) ?? {};
        const isAnother = object !== undefined && target.live !== undefined && (0,manifests_live/* uidOf */.kz)(object) !== (0,manifests_live/* uidOf */.kz)(target.live);
        return !isGone && !isAnother && !unreadable?.is('forbidden');
    };
    try {
        observer.follow(targets);
        while (targets.some(exists) && !(deadline.hasPassed && minimum.hasPassed)) {
            progress.tell(targets.filter(exists).map((target) => ({ ...target, status: 'being deleted' })));
            await observer.change(TICK_MS);
        }
        return targets.filter(exists);
    }
    finally {
        observer.stop();
    }
}

;// CONCATENATED MODULE: ./src/cluster/deploy/rollback.ts














/** Gives the objects that the run updated their earlier state back, and waits for them. It never deletes. */
async function rollBack(plan, context) {
    const { journal, deadline, log } = context;
    const updated = plan.filter(isWritable).filter((entry) => entry.hook === undefined && journal.isDone(entry));
    for (const entry of updated) {
        const reason = reasonToLeave(entry);
        if (reason !== undefined)
            journal.note(entry, `not rolled back: ${reason}`);
    }
    const due = updated.filter((entry) => entry.action === 'update' && reasonToLeave(entry) === undefined);
    const errors = [];
    const restored = [];
    for (const phase of byPhase(due)) {
        log.progress(`Rolling back ${countKinds(phase)}`);
        const restoreOne = async (entry) => {
            const { id, cluster, manifest } = entry;
            const result = await restore(entry, context);
            if (typeof result === 'string')
                return journal.note(entry, `not rolled back: ${result}`);
            if (result instanceof ApiError)
                return void errors.push(problemOf(entry, `it was not rolled back: ${result.message}`));
            journal.record(entry, { result: 'rolled-back', object: result });
            if (takesTime(id, result))
                restored.push({ id, cluster, manifest, written: result });
        };
        await Promise.all(phase.map(restoreOne));
    }
    const waiter = new Waiter(context);
    try {
        return { errors, failures: await diagnose(await waiter.untilReady(restored), deadline.signal) };
    }
    finally {
        waiter.stop();
    }
}
function reasonToLeave({ id, action }) {
    if (action === 'recreate')
        return 'it was created anew';
    if (action === 'unknown')
        return 'its earlier state could not be read';
    return action === 'update' && ((0,cluster_definitions/* holdsData */.VU)(id) || (0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ)) ? `a ${id.kind} never is` : undefined;
}
/** Undoes our write alone, so that what others have set since stays. Gives the object, or why it is left as it is. */
async function restore(entry, { journal, deadline }) {
    const { id, cluster, intent } = entry;
    const { object: written, previous } = journal.resultOf(entry) ?? {};
    if (written === undefined || previous === undefined)
        return 'it did not exist just before the write';
    const live = await cluster.api.get(id, { deadline });
    if (live === undefined || live instanceof ApiError)
        return live ?? 'it has been deleted';
    const overwrite = overwriteOf(id, intent, written, live);
    if (overwrite !== undefined)
        return overwrite;
    const restorable = (object) => contentOf(keepingLive(object, live, intent.policy.kept), object);
    const undone = await cluster.api.patch(id, createMergePatch(restorable(written), restorable(previous)), { deadline });
    if (undone instanceof ApiError || (0,manifests_live/* managersOf */.iC)(previous).length === 0)
        return undone;
    // The patch has made us the manager of what it changed, and the next server-side apply would conflict with that.
    const ofSubresources = (0,json/* listAt */.gT)(undone, 'metadata', 'managedFields').filter((manager) => (0,json/* own */.ZV)(manager, 'subresource'));
    const managedFields = [...(0,manifests_live/* managersOf */.iC)(previous), ...ofSubresources];
    const handedBack = await cluster.api.patch(id, { metadata: { managedFields } }, { deadline });
    if (!(handedBack instanceof ApiError))
        return handedBack;
    journal.note(entry, `its field managers were not restored: ${handedBack.message}`);
    return undone;
}
/** What a rollback restores: the object without the server's bookkeeping, but with the record of `recorded`. */
function contentOf(object, recorded) {
    const content = (0,manifests_live/* withoutBookkeeping */.Pr)(object);
    const [metadata, record] = [(0,json/* objectAt */.lJ)(content, 'metadata'), (0,manifests_live/* annotationOf */.lW)(recorded, manifests_live/* LAST_APPLIED */.jS)];
    // With both maps always there, the patch never removes one whole, and with it the keys that others have added.
    const annotations = { ...(0,json/* objectAt */.lJ)(metadata, 'annotations'), ...(record !== undefined && { [manifests_live/* LAST_APPLIED */.jS]: record }) };
    return {
        ...(0,json/* without */.FF)(content, 'apiVersion'),
        metadata: { ...metadata, annotations, labels: (0,json/* objectAt */.lJ)(metadata, 'labels') },
    };
}

;// CONCATENATED MODULE: ./src/cluster/deploy/held-back.ts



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
/** Names the objects that a workload's pods need, and that `needs` holds back until that very workload is ready. */
function deadlocksOf({ id, manifest }, heldBack) {
    const podSpec = (0,cluster_definitions/* podSpecPathOf */.D9)(id);
    const needed = new Set(podSpec && referencesIn((0,json/* dig */.rO)(manifest?.object, ...podSpec)));
    return heldBack
        .filter((other) => other.id.namespace === id.namespace && needed.has(`${other.id.kind}/${other.id.name}`))
        .map((other) => `It uses ${(0,identity/* describeId */.p4)(other.id)} of set "${other.manifest?.set}", which "needs" holds back until it is ready. Move that object to an earlier set.`);
}
function referencesIn(value) {
    if (Array.isArray(value))
        return value.flatMap(referencesIn);
    if (!(0,json/* isObject */.Gv)(value))
        return [];
    return Object.entries(value).flatMap(([key, field]) => {
        const [kind, ...namePath] = Object.hasOwn(REFERENCES, key) ? (REFERENCES[key] ?? []) : [];
        if (kind === undefined)
            return referencesIn(field);
        return (0,json/* own */.ZV)(field, 'optional') === true ? [] : [`${kind}/${(0,json/* textAt */.$6)(field, ...namePath)}`];
    });
}

// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(79596);
;// CONCATENATED MODULE: ./src/cluster/deploy/hooks.ts





/** Runs each set's hooks one at a time, and the sets side by side. */
async function runHooks(hooks, runner, context) {
    const ofSets = [...(0,group/* groupBy */.$)(hooks, ({ manifest }) => manifest?.set).values()];
    await Promise.all(ofSets.map((ofSet) => runInTurn(inHookOrder(ofSet), runner, context)));
}
/** By weight, then name. Of namesakes, what a Job needs comes before it. */
function inHookOrder(hooks) {
    const weightOf = ({ manifest }) => manifest?.hook?.weight ?? 0;
    const rankOf = ({ id }) => ((0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ, 'Pod') ? 2 : id.kind.endsWith('Binding') ? 1 : 0);
    return hooks.toSorted((a, b) => weightOf(a) - weightOf(b) || (0,bytes/* compareBytes */.Xo)(a.id.name, b.id.name) || rankOf(a) - rankOf(b));
}
async function runInTurn(hooks, runner, context) {
    const { journal, log } = context;
    const succeeded = [];
    for (const hook of hooks) {
        if (runner.isHalted)
            break;
        log.progress(`Running the hook ${(0,identity/* describeId */.p4)(hook.id)}`);
        await runner.writer.write([hook]);
        await runner.writer.unblock([hook]);
        if (journal.isDone(hook) && (0,cluster_definitions/* isType */.Xj)(hook.id, cluster_definitions/* JOB */.cJ, 'Pod', cluster_definitions/* CRD */.mm))
            await runner.waitFor([hook]);
        if (runner.isHalted)
            await cleanUp([hook], 'hook-failed', context);
        else
            succeeded.push(hook);
    }
    // A later hook may need an earlier one, such as its account, so none goes before all have run.
    await cleanUp(succeeded.reverse(), 'hook-succeeded', context);
}
async function cleanUp(hooks, policy, context) {
    const { journal, deadline, warn } = context;
    for (const hook of hooks) {
        const { id, cluster, manifest } = hook;
        const object = journal.resultOf(hook)?.object;
        if (object === undefined || (0,cluster_definitions/* holdsData */.VU)(id) || !manifest?.hook?.deletePolicies.includes(policy))
            continue;
        const error = await cluster.api.delete((0,identity/* idOf */.TH)(object), { deadline }, { preconditions: { uid: (0,manifests_live/* uidOf */.kz)(object) } });
        if (error === undefined || error.is('not-sent'))
            continue;
        const message = `The hook ${(0,identity/* describeId */.p4)(id)} could not be deleted: ${error.message}`;
        warn({ message, at: manifest.at, set: manifest.set, severity: 'notice' });
    }
}

;// CONCATENATED MODULE: ./src/cluster/deploy/writer.ts








/** Admission reads from caches, which take a moment to see a new schema, quota, Role or account. */
const SETTLING_MS = 5000;
const DOING = { apply: 'Applying', create: 'Creating', replace: 'Replacing' };
/** Writes and deletes entries of a plan, and keeps in the journal what became of each. */
class Writer {
    context;
    /** Refused for a reason that a later phase may remove, such as a webhook that is down. */
    blocked = new Map();
    /** Deleted, and about to be created anew. */
    replaced = new Set();
    constructor(context) {
        this.context = context;
    }
    get hasFailed() {
        return this.context.journal.failed.some((entry) => !this.blocked.has(entry) && !this.replaced.has(entry));
    }
    get isHalted() {
        return this.hasFailed || this.context.deadline.signal?.aborted === true;
    }
    /** Phase by phase, until one fails. */
    async write(entries) {
        const { deadline, log } = this.context;
        for (const phase of byPhase(entries)) {
            if (this.isHalted)
                return;
            log.progress(`${DOING[phase[0]?.intent?.policy.verb ?? 'apply']} ${countKinds(phase)}`);
            const cleared = new Set(await this.makeWayFor(phase.filter(({ action }) => action === 'recreate')));
            const clear = phase.filter((entry) => entry.action !== 'recreate' || cleared.has(entry));
            await this.send(clear);
            await this.retry(clear, deadline.within(SETTLING_MS));
        }
    }
    /** Tries the blocked among `entries` for as long as they have a chance. What is still refused then has failed. */
    async unblock(entries) {
        if (this.isHalted)
            return;
        const { deadline } = this.context;
        const awaitsWebhook = entries.some((entry) => this.blocked.get(entry)?.is('webhook-down'));
        await this.retry(entries, awaitsWebhook ? deadline : deadline.within(SETTLING_MS));
        for (const entry of entries)
            this.blocked.delete(entry);
    }
    /** Each phase until it is gone. Without `wait`, the last one is only asked to go. */
    async deleteInOrder(entries, sets, { wait }) {
        const phases = deletionOrder(entries.filter(({ write, manifest }) => write && !manifest?.args.dryRun), sets);
        for (const phase of phases) {
            if (this.isHalted)
                return;
            this.context.log.progress(`Deleting ${countKinds(phase)}`);
            await this.delete(phase, { wait: wait || phase !== phases.at(-1) });
        }
    }
    /** Deletes exactly the objects that the plan has read. Returns those that are deleted, and with `wait`, gone. */
    async delete(entries, { wait }) {
        const { journal, deadline } = this.context;
        const errors = await Promise.all(entries.map((entry) => this.deleteOne(entry)));
        for (const [index, entry] of entries.entries()) {
            const error = errors[index];
            if (error === undefined)
                journal.record(entry, { result: 'done' });
            else if (error.is('conflict'))
                this.sparedNewcomer(entry);
            else if (!error.is('not-sent'))
                journal.record(entry, { result: 'failed', error: explainRefusal(error, entry) });
        }
        const deleted = entries.filter((_, index) => errors[index] === undefined);
        const remaining = new Set(wait ? await waitUntilGone(deleted, this.context) : []);
        for (const entry of deadline.signal?.aborted ? [] : remaining) {
            const error = problemOf(entry, `it is still being deleted after ${deadline}; a finalizer may be holding it`);
            journal.record(entry, { result: 'failed', error });
        }
        return deleted.filter((entry) => !remaining.has(entry));
    }
    async deleteOne({ id, cluster, manifest, live }) {
        const { deadline } = this.context;
        const settings = { preconditions: { uid: (0,manifests_live/* uidOf */.kz)(live) }, args: manifest?.args };
        let error = await cluster.api.delete(id, { deadline }, settings);
        for await (const attempt of deadline.attempts()) {
            if (attempt > 0)
                error = await cluster.api.delete(id, { deadline }, settings);
            if (!error?.is('webhook-down'))
                break;
        }
        return error;
    }
    /** An orphan that has been replaced is simply not ours any more. For a rendered object the run cannot go on. */
    sparedNewcomer(entry) {
        const cause = 'someone else has made a new object of that name, which is not deleted';
        if (entry.manifest === undefined)
            this.context.log.progress(`${(0,identity/* describeId */.p4)(entry.id)}: ${cause}`);
        else
            this.context.journal.record(entry, { result: 'failed', error: problemOf(entry, cause) });
    }
    async makeWayFor(entries) {
        const { journal } = this.context;
        const cleared = await this.delete(entries, { wait: true });
        // This stands only if the run stops before it has written the new one.
        for (const entry of entries.filter((each) => journal.isDone(each))) {
            this.replaced.add(entry);
            journal.record(entry, {
                result: 'failed',
                error: problemOf(entry, 'it was deleted, and is not yet created anew'),
            });
        }
        return cleared;
    }
    async retry(entries, deadline) {
        for await (const attempt of deadline.attempts()) {
            const blocked = entries.filter((entry) => this.blocked.has(entry));
            if (blocked.length === 0)
                return;
            if (attempt === 0)
                this.context.log.progress(`The server does not take ${countKinds(blocked)} yet; trying again`);
            else
                for (const phase of byPhase(blocked))
                    await this.send(phase);
        }
    }
    async send(entries) {
        const { deadline, journal, warn } = this.context;
        for (const [entry, { result, previous }] of await send(entries.filter(isWritable), deadline, warn)) {
            this.blocked.delete(entry);
            this.replaced.delete(entry);
            if (!(result instanceof ApiError))
                journal.record(entry, { result: 'done', object: result, previous });
            else if (!result.is('not-sent')) {
                journal.record(entry, {
                    result: 'failed',
                    error: explainRefusal(result, entry),
                    isUncertain: result.isTransient,
                });
                if (result.is('webhook-down') || entry.dependent)
                    this.blocked.set(entry, result);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/cluster/deploy/rollout.ts












/** The API server loads admission policies once a second, and no status tells when one is in force. */
const POLICY_DELAY_MS = 2000;
/** Writes a plan in order and waits for it. Each step does nothing once one has failed, or the run is stopped. */
class Rollout {
    context;
    failures = [];
    writer;
    waiter;
    entries;
    objects;
    awaited = new Map();
    constructor(plan, context) {
        this.context = context;
        this.writer = new Writer(context);
        this.waiter = new Waiter(context);
        this.entries = plan.filter(({ manifest }) => !manifest?.args.dryRun);
        this.objects = this.entries.filter(({ hook }) => hook === undefined);
    }
    get hasFailed() {
        return this.failures.length > 0 || this.writer.hasFailed;
    }
    get isHalted() {
        return this.hasFailed || this.context.deadline.signal?.aborted === true;
    }
    /** With `wait`, the hooks that come after a set run once it is ready, as with `helm --wait`. */
    async write(sets, { wait }) {
        const { journal, deadline } = this.context;
        const due = this.entries.filter((entry) => entry.write && journal.resultOf(entry) === undefined);
        // Of every set at once: one that `needs` another may well hold the namespace of both.
        const definitions = due.filter((entry) => isDefinition(entry) && entry.hook === undefined);
        await this.writer.write(definitions);
        await this.waitFor(definitions.filter((entry) => (0,cluster_definitions/* isType */.Xj)(entry.id, cluster_definitions/* CRD */.mm) && journal.isDone(entry)));
        const waves = byWave(due.filter((entry) => !isDefinition(entry) || entry.hook !== undefined), sets);
        for (const [index, { needs, objects }] of waves.entries()) {
            const heldBack = waves.slice(index).flatMap((wave) => wave.objects);
            if (heldBack.length === 0)
                break;
            await this.writer.unblock(this.objectsOf(needs));
            await this.waitFor(this.objectsOf(needs), heldBack);
            if (this.objectsOf(needs).some((entry) => isPolicy(entry) && journal.isDone(entry)))
                await deadline.pause(POLICY_DELAY_MS);
            await this.writeWave(objects, wait);
        }
        await this.writer.unblock(this.objects);
    }
    /** Until every object is ready and still holds what this run wrote. */
    async waitForAll() {
        await this.waitFor(this.objects);
        if (!this.isHalted)
            await this.checkUnwatched();
        if (!this.isHalted)
            this.objects.forEach((entry) => this.noteOldPods(entry));
    }
    /** Ends the watches. After a failure, marks the written objects of which we do not know that they are ready. */
    close({ wasToWait }) {
        this.waiter.stop();
        const { journal } = this.context;
        const failed = new Set(this.failures.map(({ id }) => (0,identity/* describeId */.p4)(id)));
        for (const entry of wasToWait ? this.objects.filter((each) => journal.isDone(each) && this.isSlow(each)) : []) {
            const awaited = this.awaitedFor(entry);
            if (!this.waiter.isReady(awaited) && !failed.has((0,identity/* describeId */.p4)(awaited.id)))
                journal.note(entry, 'not waited for');
        }
    }
    async waitFor(entries, heldBack = []) {
        const slow = entries.filter((entry) => this.isSlow(entry)).map((entry) => this.awaitedFor(entry));
        if (this.isHalted || slow.length === 0)
            return;
        const sets = [...new Set(heldBack.map(({ manifest }) => manifest?.set))];
        const named = sets.length > 3 ? `${sets.length} sets` : sets.join(', ');
        await this.fail(await this.waiter.untilReady(slow, sets.length > 0 ? ` ("needs" holds back ${named})` : ''), heldBack);
    }
    async writeWave(entries, wait) {
        const [before = [], objects = [], after = []] = ['before', undefined, 'after'].map((time) => entries.filter(({ hook }) => hook === time));
        await runHooks(before, this, this.context);
        if (this.isHalted)
            return;
        await this.writer.write(objects);
        // A Job that its TTL removes may be gone by the time that it is waited for.
        const brief = objects.filter((entry) => (0,cluster_definitions/* expires */.fg)(entry.id, entry.manifest?.object) && this.context.journal.isDone(entry));
        this.waiter.follow(brief.map((entry) => this.awaitedFor(entry)));
        const hooked = this.objectsOf(new Set(after.map(({ manifest }) => manifest?.set ?? '')));
        // An object that a webhook blocks may need the very hook that comes next, which gives that webhook its certificate.
        if (wait)
            await this.waitFor(hooked.filter((entry) => !entry.write || this.context.journal.isDone(entry)));
        await runHooks(after, this, this.context);
    }
    /** The objects that are ready as soon as they exist are not watched, so they are read once more at the end. */
    async checkUnwatched() {
        const { journal, deadline } = this.context;
        const unwatched = this.objects.filter((entry) => journal.isDone(entry) && !this.isSlow(entry) && (0,cluster_definitions/* isBuiltIn */.qi)(entry.id));
        const states = await readLive(unwatched.map((entry) => this.awaitedFor(entry)), deadline);
        const lost = [...states].flatMap(([target, { live, unreadable }]) => {
            if (unreadable?.is('forbidden', 'not-sent') || deadline.signal?.aborted)
                return [];
            const status = unreadable?.message ?? lossOf(target, { object: live, isGone: live === undefined })?.status;
            return status === undefined ? [] : [{ target, status, object: live }];
        });
        await this.fail(lost, []);
    }
    async fail(pending, heldBack) {
        const missing = heldBack.filter(({ action }) => action === 'create');
        for (const [index, failure] of (await diagnose(pending, this.context.deadline.signal)).entries()) {
            const deadlocks = deadlocksOf(pending[index].target, missing);
            this.failures.push({ ...failure, causes: [...failure.causes, ...deadlocks] });
        }
    }
    noteOldPods(entry) {
        const { object, previous } = this.context.journal.resultOf(entry) ?? {};
        if (object === undefined || previous === undefined || (0,cluster_definitions/* isType */.Xj)(entry.id, cluster_definitions/* JOB */.cJ))
            return;
        const isStill = updatesOnDelete(object) || (0,json/* dig */.rO)(object, 'spec', 'paused') === true;
        if (isStill && !(0,json/* isEqual */.n4)((0,json/* dig */.rO)(object, 'spec', 'template'), (0,json/* dig */.rO)(previous, 'spec', 'template'))) {
            const why = updatesOnDelete(object) ? 'its update strategy is OnDelete' : 'it is paused';
            this.context.journal.note(entry, `pods not restarted: ${why}`);
        }
    }
    objectsOf(sets) {
        return this.objects.filter(({ manifest }) => sets.has(manifest?.set ?? ''));
    }
    /** Whether it may be anything but ready. An object that needed no write was judged when the plan read it. */
    isSlow(entry) {
        const object = this.context.journal.resultOf(entry)?.object ?? entry.live ?? entry.manifest?.object ?? {};
        return takesTime(entry.id, object) && (entry.write || readinessOf(object).state !== 'ready');
    }
    awaitedFor(entry) {
        const { cluster, manifest, intent } = entry;
        const { object: written, previous } = this.context.journal.resultOf(entry) ?? {};
        // The server's answer has the name that it made up.
        const id = written === undefined ? entry.id : (0,identity/* idOf */.TH)(written);
        const awaited = this.awaited.get(entry) ?? {
            id,
            cluster,
            manifest,
            intent,
            written,
            isNew: written && !previous,
            baseline: written ?? entry.live,
        };
        this.awaited.set(entry, awaited);
        return awaited;
    }
}
function isPolicy({ id }) {
    return (0,cluster_definitions/* isBuiltIn */.qi)(id) && id.kind.includes('AdmissionPolicy');
}

;// CONCATENATED MODULE: ./src/cluster/inventory/commits.ts
const ALL_SETS = '*';
/** How our commit stands to those that were last deployed of these sets. Without `sets`, of all. */
async function successionOf(commit, sets, { commits }, isAncestor) {
    const deployed = new Set(sets?.map((set) => commits.get(set) ?? commits.get(ALL_SETS)) ?? commits.values());
    let unknown;
    for (const other of deployed) {
        if (other === undefined || other === commit)
            continue;
        const isLater = await isAncestor(commit, other);
        if (isLater)
            return { later: other };
        if (isLater === undefined)
            unknown = other;
    }
    return { unknown };
}
function recordCommit({ commits }, commit, sets) {
    if (sets === undefined)
        commits.clear();
    for (const set of sets ?? [ALL_SETS])
        commits.set(set, commit);
}

;// CONCATENATED MODULE: ./src/cluster/inventory/format.ts




/** Raised when a key goes or changes its meaning. An earlier release ignores keys that were added. */
const FORMAT_VERSION = '1';
/** The label by which inventories find each other, and the annotation on an object that one has taken over. */
const INVENTORY_KEY = 'kontemplate.io/inventory';
function emptyContents(owner) {
    return {
        owner,
        items: new Map(),
        locks: new Map(),
        commits: new Map(),
        namespaces: new Map(),
        unfinishedHooks: new Map(),
    };
}
function idOfItem({ group, kind, namespace, name }) {
    // An inventory holds no versions, and a key needs none.
    return { apiVersion: group === '' ? 'v1' : `${group}/`, kind, namespace, name };
}
function keyOfItem(item) {
    return (0,identity/* keyOf */.TN)(idOfItem(item));
}
/** Whether `live` is the very object that `item` lists, and not another of its name. */
function isListedAs(item, live) {
    if (item?.uid === (0,manifests_live/* uidOf */.kz)(live))
        return true;
    const createdAt = Date.parse((0,json/* textAt */.$6)(live, 'metadata', 'creationTimestamp') ?? '');
    const applied = (0,manifests_live/* lastApplied */.EY)(live) !== undefined || (0,manifests_live/* managersOf */.iC)(live).some((manager) => (0,json/* own */.ZV)(manager, 'manager') === 'kubectl');
    return applied && createdAt <= Date.parse(item?.pendingUntil ?? '');
}
function takenOverBy(live) {
    return (0,manifests_live/* annotationOf */.lW)(live, INVENTORY_KEY);
}
function decodeInventory(configMap, { namespace, name, at }) {
    const refuse = (cause, hint) => {
        throw new problems/* UserError */.yo(`The inventory ${namespace}/${name} ${cause}`, { at, hint });
    };
    const field = (key) => (0,json/* textAt */.$6)(configMap, 'data', key) ?? '';
    if (!field('formatVersion'))
        refuse('is a ConfigMap of some other use', 'Give "inventory" a name that is not taken.');
    if (field('formatVersion') !== FORMAT_VERSION) {
        refuse(`has format ${field('formatVersion')}, and this release reads format ${FORMAT_VERSION}`, 'Use the release that wrote it, or a later one.');
    }
    const items = parsed(field('objects'));
    if (!Array.isArray(items) || !items.every((item) => hasTexts(item, 'group', 'kind', 'name'))) {
        refuse('is damaged', 'Delete the ConfigMap: the next apply lists all that it renders again.');
    }
    // The next deploy writes the other records anew, so one that is damaged is dropped.
    const records = (key, isValid) => new Map(Object.entries((0,json/* objectAt */.lJ)(parsed(field(key)))).filter(([, value]) => isValid(value)));
    const locks = (0,json/* listAt */.gT)(parsed(field('locks'))).filter((lock) => hasTexts(lock, 'id', 'holder', 'renewedAt') && Array.isArray((0,json/* own */.ZV)(lock, 'sets') ?? []));
    return {
        owner: { repository: field('repository'), clusterFile: field('clusterFile') },
        location: field('location') || undefined,
        items: new Map(items.map((item) => [keyOfItem(item), item])),
        locks: new Map(locks.map((lock) => [lock.id, lock])),
        commits: records('commits', (commit) => typeof commit === 'string'),
        namespaces: records('namespaces', (record) => hasTexts(record, 'vars') && (0,json/* isObject */.Gv)((0,json/* own */.ZV)(record, 'namedBy'))),
        unfinishedHooks: records('unfinishedHooks', (occasion) => occasion === 'install' || occasion === 'upgrade'),
    };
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
    return keys.every((key) => (0,json/* textAt */.$6)(value, key) !== undefined);
}
/** Keeps the metadata of `stored`, whose resourceVersion makes the server refuse to overwrite another run's write. */
function encodeInventory({ owner, items, locks, commits, namespaces, unfinishedHooks }, { namespace, name }, stored) {
    const lines = [...items.keys()].sort().map((key) => JSON.stringify(items.get(key)));
    const records = Object.entries({ commits, namespaces, unfinishedHooks })
        .filter(([, map]) => map.size > 0)
        .map(([key, map]) => [key, JSON.stringify(Object.fromEntries(map))]);
    const labels = { ...(0,json/* objectAt */.lJ)(stored, 'metadata', 'labels'), [INVENTORY_KEY]: 'true' };
    return {
        apiVersion: 'v1',
        kind: 'ConfigMap',
        metadata: { ...(0,json/* objectAt */.lJ)(stored, 'metadata'), namespace, name, labels },
        data: {
            formatVersion: FORMAT_VERSION,
            ...owner,
            location: `${namespace}/${name}`,
            objects: `[\n${lines.join(',\n')}\n]\n`,
            ...(locks.size > 0 && { locks: JSON.stringify([...locks.values()]) }),
            ...Object.fromEntries(records),
        },
    };
}

;// CONCATENATED MODULE: ./src/cluster/inventory/held.ts
// One inventory may serve several instances of a cluster file, told apart only by `vars`. To each of them the objects
// of the others look like orphans. Those are marked `held`, and no run prunes them.

function namespaceRecord(namespace, { commit, vars }) {
    const hash = (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([...vars].sort()))
        .digest('hex');
    return {
        commit,
        vars: hash.slice(0, 16),
        namedBy: Object.fromEntries([...vars].filter(([, value]) => isPartOf(value, namespace))),
    };
}
/** A namespace whose objects would all go because of other `vars`, and not because they left the repository. */
function namespaceOfOtherVars(orphans, rendered, { namespaces }, variant) {
    const emptied = new Set(orphans.flatMap(({ namespace, held }) => (namespace && !held && !rendered.has(namespace) ? [namespace] : [])));
    return [...emptied].find((namespace) => {
        const before = namespaces.get(namespace);
        // An earlier release kept no record, so a var that names a namespace now may have named that one then.
        if (before === undefined)
            return [...rendered].some((each) => [...variant.vars.values()].some((value) => isPartOf(value, each)));
        const now = namespaceRecord(namespace, variant);
        if (before.vars === now.vars)
            return false;
        const names = [
            ...Object.keys(before.namedBy),
            ...[...rendered]
                .filter((each) => !namespaces.has(each))
                .flatMap((each) => Object.keys(namespaceRecord(each, variant).namedBy)),
        ];
        const isRenamed = names.some((name) => before.namedBy[name] !== variant.vars.get(name));
        return isRenamed || (before.commit !== undefined && before.commit === variant.commit);
    });
}
/** `prod` is part of `shop-prod`, and `1` is no part of `team1`. */
function isPartOf(value, namespace) {
    return `-${namespace}-`.includes(`-${value}-`);
}

;// CONCATENATED MODULE: ./src/cluster/inventory/ledger.ts







/** Beyond the run's `timeout`: a call that is under way when it ends, and clocks that differ. */
const PENDING_SLACK_MS = 10 * 60_000;
/** An object with a made-up name is new in every run, one in another cluster is out of reach, and a hook is Helm's. */
function isListable({ manifest }) {
    if (manifest === undefined)
        return false;
    return !(0,identity/* hasGeneratedName */.HO)(manifest.object) && !manifest.args.elsewhere && !manifest.args.dryRun && !manifest.hook;
}
function itemFor(id) {
    return { group: (0,identity/* groupOf */.F8)(id), kind: id.kind, namespace: id.namespace, name: id.name };
}
/** Lists what is about to be created, so that a run that is killed orphans nothing. */
function reserving(plan, held, variant, timeoutMs) {
    const pendingUntil = new Date(Date.now() + timeoutMs + PENDING_SLACK_MS).toISOString();
    const listable = plan.filter(isListable);
    const coming = listable.filter(({ action }) => action === 'create' || action === 'recreate');
    const used = new Set(listable.flatMap(({ id }) => id.namespace ?? []));
    return ({ items, namespaces }) => {
        for (const { id } of coming)
            items.set((0,identity/* keyOf */.TN)(id), { ...itemFor(id), uid: items.get((0,identity/* keyOf */.TN)(id))?.uid, pendingUntil });
        for (const key of held.map(keyOfItem))
            if (items.has(key))
                items.set(key, { ...items.get(key), held: true });
        for (const namespace of used)
            namespaces.set(namespace, namespaceRecord(namespace, variant));
    };
}
/** Whether the run takes on objects that exist and that the inventory does not list. Another one may list them. */
function adopts(inventory, plan) {
    return plan.some((entry) => isListable(entry) && isNewTo(inventory, entry));
}
function isNewTo({ contents }, { id, live }) {
    return live !== undefined && !isListedAs(contents.items.get((0,identity/* keyOf */.TN)(id)), live);
}
/** Lists, with its UID, each object that is now as rendered, and withdraws what was reserved and not created. */
async function recording(inventory, plan, journal, deadline, warn) {
    const listable = plan.filter(isListable);
    const isOurs = (entry) => !entry.write || journal.isDone(entry);
    const known = (entry) => journal.resultOf(entry)?.object ?? (entry.action === 'recreate' && journal.resultOf(entry) ? undefined : entry.live);
    // A write whose answer was lost may have been carried out, or may yet be.
    const doubtful = listable.filter((entry) => journal.resultOf(entry) !== undefined && known(entry) === undefined);
    const [states] = await Promise.all([
        readLive(doubtful, deadline),
        markTakenOver(inventory, listable.filter(isOurs), deadline, warn),
    ]);
    return ({ items }) => {
        for (const entry of listable) {
            const [key, live] = [(0,identity/* keyOf */.TN)(entry.id), known(entry) ?? states.get(entry)?.live];
            const item = items.get(key);
            const mayExist = states.get(entry)?.unreadable !== undefined || journal.resultOf(entry)?.isUncertain;
            if (live !== undefined && (isOurs(entry) || isListedAs(item, live)))
                items.set(key, { ...itemFor(entry.id), uid: (0,manifests_live/* uidOf */.kz)(live) });
            else if (item?.uid === undefined && !mayExist)
                items.delete(key);
        }
    };
}
function forgetting(gone) {
    return ({ items, namespaces }) => {
        // Another run may have listed a new object of that name since.
        for (const item of gone)
            if (JSON.stringify(items.get(keyOfItem(item))) === JSON.stringify(item))
                items.delete(keyOfItem(item));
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
        .filter(({ id, live = {}, action }) => action !== 'recreate' && !(0,cluster_definitions/* holdsData */.VU)(id) && takenOverBy(live) !== String(inventory));
    const patch = { metadata: { annotations: { [INVENTORY_KEY]: String(inventory) } } };
    const results = await Promise.all(taken.map(({ id, cluster }) => cluster.api.patch(id, patch, { deadline })));
    const error = results.find((result) => result instanceof ApiError);
    if (error !== undefined) {
        warn({ message: `Cannot mark what the inventory ${inventory} takes over: ${error.message}`, at: inventory.name.at });
    }
}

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
        const autoscalers = await lookups.list(cluster, { ...AUTOSCALERS, namespace: id.namespace });
        const wasScaled = (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').some((manager) => (0,json/* own */.ZV)(manager, 'subresource') === 'scale' && (0,json/* own */.ZV)(manager, 'manager') === 'kube-controller-manager');
        return autoscalers?.some((each) => scaleTargetOf(each, id.namespace) === key) ?? wasScaled;
    };
    const verdicts = await Promise.all(subjects.map(isAutoscaled));
    return new Set(subjects.filter((_, index) => verdicts[index]));
}
/** For a manifest that sets the replicas of a workload which has an autoscaler. */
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
/** KEDA's ScaledObject has this field too, and leaves out the kind of a Deployment. */
function scaleTargetOf(object, namespace) {
    const target = (0,json/* dig */.rO)(object, 'spec', 'scaleTargetRef');
    return target === undefined
        ? undefined
        : `${(0,json/* textAt */.$6)(target, 'kind') ?? 'Deployment'} ${namespace} ${(0,json/* textAt */.$6)(target, 'name')}`;
}
function changesReplicas({ manifest }, live) {
    const [wanted, current] = [manifest.object, live].map((each) => (0,json/* numberAt */.tk)(each, 'spec', 'replicas'));
    if (current === undefined || wanted === current)
        return false;
    return wanted !== undefined || (current !== 1 && (0,json/* dig */.rO)((0,manifests_live/* appliedFields */.fq)(live), 'spec', 'replicas') !== undefined);
}

// EXTERNAL MODULE: ./src/manifests/differences.ts
var differences = __webpack_require__(12754);
// EXTERNAL MODULE: ./src/manifests/generated-text.ts
var generated_text = __webpack_require__(76615);
;// CONCATENATED MODULE: ./src/cluster/plan/keep-rules.ts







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
        const patterns = this.lastingPatternsFor(subject);
        const restarting = generatedIn(subject).filter(isPodAnnotation);
        return restarting.length === 0 || this.configurationChanges(subject) ? patterns : [...patterns, ...restarting];
    }
    /** For the rules that match no field. A filter may have left their objects out, so then those are passed over. */
    unusedRuleNotices({ isFiltered }) {
        return [...this.nameTests.keys()].flatMap((rule) => {
            const meant = this.subjects.filter((subject) => this.rulesFor(subject).includes(rule));
            const holds = ({ manifest: { object }, live }) => [object, live].some((each) => valuesAt(each, patternOf(rule, object)).length > 0);
            if (meant.some(holds) || (isFiltered && meant.length === 0))
                return [];
            const message = `"keepLive" matches no ${meant.length === 0 ? 'object for' : 'field at'} ${rule.text}`;
            return [{ message, at: rule.at, hint: 'Check its "kind", "name" and "path".', severity: 'notice' }];
        });
    }
    lastingPatternsFor(subject) {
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
    /** A generated annotation of a pod template is mostly a checksum, which must restart the pods when this is so. */
    configurationChanges({ manifest }) {
        const changes = (other) => {
            if (other.unreadable !== undefined)
                return false;
            if (other.live === undefined)
                return true;
            const wanted = keepingLive(other.manifest.object, other.live, this.lastingPatternsFor(other));
            return ['data', 'binaryData'].some((field) => dataChanges(field, wanted, other.live ?? {}));
        };
        return this.subjects
            .filter((other) => other.manifest.file.set === manifest.file.set && other.manifest.hook === undefined)
            .some((other) => (0,cluster_definitions/* isType */.Xj)(other.id, 'ConfigMap', 'Secret') && changes(other));
    }
}
/** Settles the texts that are generated only in part, so that the rest of each is applied like any other value. */
function withGeneratedWordsKept(subject, secrets) {
    const { manifest, live } = subject;
    if (live === undefined || !manifest.generatedTexts?.length)
        return subject;
    let { object, generated = [] } = manifest;
    for (const text of manifest.generatedTexts) {
        const merged = (0,generated_text/* carryOver */.YY)(text, (0,json/* dig */.rO)(keepingLive(object, live, [text.path]), ...text.path));
        if (merged === undefined)
            continue;
        for (const word of merged.carried)
            if (secrets.holds(text.renders[0]))
                secrets.add(word);
        object = (0,differences/* replaceAt */._)(object, text.path, merged.value);
        generated = generated.filter((path) => String(path) !== String(text.path));
    }
    return { ...subject, manifest: { ...manifest, object, generated, text: `${(0,json/* toJsonText */.jj)(object)}\n` } };
}
/** A live value that stands in for a generated one is as secret as that. An undecrypted field is hidden by its path. */
function learnKeptSecrets({ manifest }, wanted, secrets) {
    const { object, generated = [] } = manifest;
    const isSecretAt = (path) => valuesAt(object, path).some((value) => [...(0,json/* textsIn */.Ej)(value)].some((text) => secrets.holds(text)));
    for (const path of generated.filter(isSecretAt)) {
        for (const value of valuesAt(wanted, path))
            if (typeof value === 'string' && !(0,secret_data/* isSecret */.$f)(object))
                secrets.add(value);
    }
}
async function nameTestOf({ name = '*' }) {
    if (name === '*')
        return () => true;
    return /[*?[{]/.test(name) ? (await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(334)]).then(__webpack_require__.bind(__webpack_require__, 33334))).globMatcher(name) : (each) => each === name;
}
/** A Secret's `stringData` has become `data` by now. */
function patternOf({ path }, object) {
    return (0,secret_data/* isSecret */.$f)(object) && path[0] === 'stringData' ? ['data', ...path.slice(1)] : path;
}
function generatedIn({ manifest }) {
    return (manifest.generated ?? []).filter((path) => path.join('.') !== 'metadata.name');
}
function isPodAnnotation(path) {
    return path.join('.').includes('template.metadata.annotations');
}
function dataChanges(field, wanted, live) {
    const keys = Object.keys({ ...(0,json/* objectAt */.lJ)((0,manifests_live/* appliedFields */.fq)(live), field), ...(0,json/* objectAt */.lJ)(wanted, field) });
    return keys.some((key) => !(0,json/* isEqual */.n4)((0,json/* own */.ZV)((0,json/* own */.ZV)(wanted, field), key), (0,json/* own */.ZV)((0,json/* own */.ZV)(live, field), key)));
}

;// CONCATENATED MODULE: ./src/cluster/plan/examine.ts










/** Decides how each rendered object would be written, given the live one. */
async function examine(read, settings, context) {
    const { verb, serverSide, forceConflicts, secrets } = settings;
    const subjects = read.map((each) => withGeneratedWordsKept(each, secrets));
    const rules = await KeepRules.of(subjects, settings.keepLive);
    const autoscaled = await findAutoscaled(subjects, new Lookups(planningDeadline(context)));
    const examined = subjects.map((subject) => {
        const policy = {
            // A hook is written in one way, whatever the command.
            verb: subject.manifest.hook === undefined ? verb : 'apply',
            serverSide,
            forceConflicts,
            kept: rules.patternsFor(subject),
            isAutoscaled: autoscaled.has(subject),
        };
        return { ...subject, intent: intentOf(subject, subject.live, policy) };
    });
    for (const each of examined)
        if (each.live !== undefined)
            learnKeptSecrets(each, each.intent.wanted, secrets);
    const notices = [...rules.unusedRuleNotices(settings), ...examined.flatMap((each) => replicasNotice(each) ?? [])];
    for (const notice of notices)
        context.warn(notice);
    return examined;
}
async function withLiveObjects(placed, secrets, onWarning, context) {
    context.log.progress('Reading the live objects');
    const mayExist = placed.filter(({ manifest }) => !(0,identity/* hasGeneratedName */.HO)(manifest.object) && !isUnidentified(manifest));
    const states = await readLive(mayExist, planningDeadline(context), onWarning);
    checkReadable(states);
    const objects = [...states.values()].flatMap(({ live }) => (live ? [live] : []));
    // What a Secret holds now is as secret as what it will hold.
    (0,secret_data/* learnSecretData */.pM)([...objects, ...objects.filter(secret_data/* isSecret */.$f).map((secret) => (0,manifests_live/* lastApplied */.EY)(secret) ?? {})], secrets);
    return placed.map((each) => ({ ...each, ...states.get(each) }));
}

;// CONCATENATED MODULE: ./src/manifests/prediction/list-keys.ts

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
    const mergeKey = schema.text('x-kubernetes-patch-merge-key');
    return mergeKey === undefined ? namingByValue : namingByKeys([mergeKey], schema.item);
}

;// CONCATENATED MODULE: ./src/manifests/prediction/immutable.ts




const SELECTOR = ['spec.selector'];
const inSpec = (names) => names.split(' ').map((name) => `spec.${name}`);
const when = (condition, fields) => (condition ? fields : []);
const frozenData = (live) => when(live.immutable === true, ['immutable', 'data', 'binaryData']);
/** Some fields can be set once. */
const ifSet = (live, fields) => fields.filter((each) => (0,json/* dig */.rO)(live, ...immutable_pathOf(each)) !== undefined);
/** The fields of the map at `path`, but for the `mutable` ones. */
function allBut(objects, path, mutable) {
    const keys = new Set(objects.flatMap((object) => Object.keys((0,json/* objectAt */.lJ)(object, ...immutable_pathOf(path)))));
    return [...keys].filter((key) => !mutable.split(' ').includes(key)).map((key) => `${path}.${key}`);
}
function podFieldsBut(objects, spec, mutable, inContainers) {
    const ofContainers = [`${spec}.containers`, `${spec}.initContainers`].flatMap((list) => {
        const [old = [], now = []] = objects.map((object) => (0,json/* listAt */.gT)(object, ...immutable_pathOf(list)));
        return old.length === now.length ? old.flatMap((_, i) => allBut(objects, `${list}.${i}`, inContainers)) : [list];
    });
    return [...allBut(objects, spec, `containers initContainers ${mutable}`), ...ofContainers];
}
/** `spec.containers.0.image` */
function immutable_pathOf(field) {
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
            ? podFieldsBut([live, after], 'spec.template.spec', 'nodeSelector affinity tolerations schedulingGates', 'resources')
            : ['spec.template']),
    ],
    Pod: (live, after) => podFieldsBut([live, after], 'spec', 'tolerations schedulingGates activeDeadlineSeconds', 'image'),
    Service: (live, after) => {
        const both = (holds) => holds(live.spec) && holds(after.spec);
        return [
            ...when(both((spec) => (0,json/* own */.ZV)(spec, 'type') !== 'ExternalName'), ['spec.clusterIP']),
            ...when(both((spec) => (0,json/* own */.ZV)(spec, 'type') === 'LoadBalancer'), ['spec.loadBalancerClass']),
            ...when(both((spec) => (0,json/* own */.ZV)(spec, 'healthCheckNodePort') !== undefined), ['spec.healthCheckNodePort']),
        ];
    },
    ConfigMap: frozenData,
    Secret: (live) => ['type', ...frozenData(live)],
    PersistentVolumeClaim: (live) => [
        ...inSpec('accessModes selector volumeMode dataSource dataSourceRef resources.limits'),
        ...ifSet(live, inSpec('storageClassName volumeName')),
        ...when((0,json/* dig */.rO)(live, 'status', 'phase') !== 'Bound', inSpec('resources.requests volumeAttributesClassName')),
    ],
    PersistentVolume: (live, after) => [
        ...allBut([live, after], 'spec', 'accessModes capacity claimRef mountOptions nodeAffinity persistentVolumeReclaimPolicy storageClassName volumeAttributesClassName'),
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
        .map(immutable_pathOf)
        .filter((path) => !(0,json/* isEqual */.n4)((0,json/* dig */.rO)(live, ...path), (0,json/* dig */.rO)(after, ...path)));
}
/** The server tests a rule about `oldSelf` only on a value that exists before and after. */
function brokenRules(live, after, schema, path) {
    if (live === undefined || after === undefined || live === after || schema === undefined)
        return [];
    const broken = (0,json/* listAt */.gT)(schema.keyword('x-kubernetes-validations')).flatMap((validation) => {
        const [matched, left, right] = UNCHANGED_RULE.exec((0,json/* textAt */.$6)(validation, 'rule') ?? '') ?? [];
        const field = (left ?? right ?? '').split('.').slice(1);
        const spell = (value) => spellingOf((0,json/* dig */.rO)(value, ...field), field.length === 0 ? schema : undefined);
        return matched !== undefined && spell(live) !== spell(after) ? [[...path, ...field]] : [];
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
/** CEL ignores the order of a set, and of a list with keys. */
function spellingOf(value, schema) {
    const isUnordered = Array.isArray(value) && schema !== undefined && serverNaming(schema) !== undefined;
    return isUnordered ? String(value.map(json/* canonical */.$N).sort()) : (0,json/* canonical */.$N)(value);
}

;// CONCATENATED MODULE: ./src/manifests/prediction/admitted.ts


/**
 * Client-side apply replaces most lists, and a webhook or a default that we do not know then fills in their items again.
 * A list that is applied as it was last time, and that nobody else has touched, will come out as it did last time.
 */
function withAdmittedLists(merged, { live, wanted, previous }, owners) {
    if ((0,json/* isObject */.Gv)(merged) && (0,json/* isObject */.Gv)(wanted)) {
        return (0,json/* mapValues */.LG)(merged, (value, key) => {
            const versions = { live: (0,json/* own */.ZV)(live, key), wanted: (0,json/* own */.ZV)(wanted, key), previous: (0,json/* own */.ZV)(previous, key) };
            return withAdmittedLists(value, versions, owners.below(`f:${key}`));
        });
    }
    if (!Array.isArray(wanted) || live === undefined)
        return merged;
    const { ours, theirs } = owners.ofAnyPart;
    return ours && !theirs && (0,json/* isEqual */.n4)(wanted, previous) && holdsAll(live, wanted) ? live : merged;
}

// EXTERNAL MODULE: ./src/manifests/schema/schema.ts
var schema_schema = __webpack_require__(23861);
;// CONCATENATED MODULE: ./src/manifests/prediction/client-side.ts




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
    const mergeKey = schema.text('x-kubernetes-patch-merge-key');
    const naming = mergeKey === undefined ? namingByValue : namingByKeys([mergeKey], schema.item);
    // A patch cannot tell 53/TCP from 53/UDP, so a deploy replaces such a list.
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
/** Of a choice, such as a volume's source or a Deployment's strategy, only the fields that are wanted stay. */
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

;// CONCATENATED MODULE: ./src/manifests/prediction/owners.ts

/** Who owns a value of a live object, or parts of it, by its `managedFields`. */
class Owners {
    shares;
    constructor(shares) {
        this.shares = shares;
    }
    static of(managedFields, isOurs) {
        return new Owners(managedFields.map((entry) => ({
            manager: (0,json/* textAt */.$6)(entry, 'manager') ?? '',
            isOurs: isOurs(entry),
            fields: respelled((0,json/* objectAt */.lJ)(entry, 'fieldsV1')),
        })));
    }
    /** `step` is `f:` and a field's name, or an item's name. */
    below(step) {
        return new Owners(this.shares.flatMap((share) => {
            const fields = (0,json/* own */.ZV)(share.fields, step);
            return (0,json/* isObject */.Gv)(fields) ? [{ ...share, fields }] : [];
        }));
    }
    /** The names of the other managers. */
    get others() {
        return [...new Set(this.shares.filter(({ isOurs }) => !isOurs).map(({ manager }) => manager))];
    }
    get ofAnyPart() {
        return sidesOf(this.shares);
    }
    get ofItself() {
        return sidesOf(this.shares.filter(({ fields }) => Object.hasOwn(fields, '.') || Object.keys(fields).length === 0));
    }
}
function sidesOf(shares) {
    return { ours: shares.some(({ isOurs }) => isOurs), theirs: shares.some(({ isOurs }) => !isOurs) };
}
/** The server escapes `<`, `>` and `&` in the JSON that names an item. */
function respelled(fields) {
    const spell = (step) => /^[kv]:/.test(step) ? step.slice(0, 2) + (0,json/* canonical */.$N)((0,json/* parseJson */.qF)(step.slice(2))) : step;
    return Object.fromEntries(Object.entries(fields).map(([step, below]) => [spell(step), respelled((0,json/* objectAt */.lJ)(below))]));
}

;// CONCATENATED MODULE: ./src/manifests/prediction/server-side.ts







/** What server-side apply makes of `live`: values of `wanted` win, and fields go that only we owned and no longer want. */
function mergeServerSide(live, wanted, manager, schema) {
    const isOurs = (entry) => (0,json/* own */.ZV)(entry, 'manager') === manager && (0,json/* own */.ZV)(entry, 'operation') === 'Apply' && !(0,json/* own */.ZV)(entry, 'subresource');
    // Under this one name, the server lets an apply change what the last client-side one set, whoever else owns it.
    const recorded = manager === 'kubectl' ? (0,manifests_live/* lastApplied */.EY)(live) : undefined;
    const merger = new Merger();
    const owners = Owners.of((0,json/* listAt */.gT)(live, 'metadata', 'managedFields'), isOurs);
    const merged = merger.maps(live, wanted, { path: [], schema, owners, recorded });
    return { merged, conflicts: merger.conflicts, refusedNulls: merger.refusedNulls };
}
class Merger {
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
            const claimsNothing = isEmptyCollection(value) && Array.isArray(value) && serverNaming(at.schema) && at.owners.ofAnyPart.ours;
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
        const merged = this.piecewise(live, wanted, at);
        // The server leaves a null where it removes the last key of a map.
        if (merged !== undefined)
            return isEmptyCollection(merged) && (wanted === null || !isEmptyCollection(live ?? {})) ? null : merged;
        const isAsRecorded = at.recorded !== undefined && (0,json/* isEqual */.n4)(live, at.recorded);
        if (!(0,json/* isEqual */.n4)(live, wanted) && !isAsRecorded) {
            for (const manager of at.owners.others)
                this.conflicts.push({ path: at.path, manager });
        }
        return wanted;
    }
    /** Merges a map or list whose parts have their own owners. Gives nothing for a value that is owned whole. */
    piecewise(live, wanted, at) {
        if ((0,json/* isObject */.Gv)(wanted ?? live) && at.schema.text('x-kubernetes-map-type') !== 'atomic') {
            return this.maps((0,json/* isObject */.Gv)(live) ? live : {}, (0,json/* isObject */.Gv)(wanted) ? wanted : {}, at);
        }
        const naming = Array.isArray(wanted ?? live) ? serverNaming(at.schema) : undefined;
        return naming && this.lists((0,json/* listAt */.gT)(live), (0,json/* listAt */.gT)(wanted), naming, at);
    }
    /** A declared field belongs to whoever owns anything in it. An item, or a key of a free map, is owned by itself. */
    unwanted(live, at, isDeclared) {
        const { ours, theirs } = isDeclared ? at.owners.ofAnyPart : at.owners.ofItself;
        if (ours && !theirs)
            return undefined;
        return at.owners.ofAnyPart.ours ? (this.piecewise(live, null, at) ?? live) : live;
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
        // Others' items stay behind the live item that they followed, so they come before a new one of ours.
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

// EXTERNAL MODULE: ./src/manifests/quantity.ts
var quantity = __webpack_require__(68369);
;// CONCATENATED MODULE: ./src/manifests/prediction/defaults.ts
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
/** Each fills a field that is unset. */
const FILLED = {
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
    // Rights, admission and extensions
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
/** Each gives the whole new value of a field, set or not. A null removes the field. */
const REWRITTEN = {
    PodSpec: ({ serviceAccount, serviceAccountName = serviceAccount }) => ({
        serviceAccountName,
        serviceAccount: serviceAccountName,
    }),
    // The spec in a CronJob's template gets none of these.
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
            spec: over(defaults, spec),
        };
    },
    Namespace: ({ metadata }) => {
        const labels = { ...(0,json/* objectAt */.lJ)(metadata, 'labels'), 'kubernetes.io/metadata.name': (0,json/* own */.ZV)(metadata, 'name') ?? '' };
        return { metadata: { ...(0,json/* objectAt */.lJ)(metadata), labels } };
    },
    ServiceSpec: ({ sessionAffinity = 'None' }) => ({ sessionAffinityConfig: defaults_when(sessionAffinity === 'None', null) }),
    HorizontalPodAutoscalerBehavior: ({ scaleUp, scaleDown }) => ({
        scaleUp: over(SCALE_UP, scaleUp),
        scaleDown: over(SCALE_DOWN, scaleDown),
    }),
    LimitRangeItem: (item) => {
        if (item.type !== 'Container')
            return {};
        const limits = over((0,json/* objectAt */.lJ)(item, 'max'), item.default);
        return { default: limits, defaultRequest: over({ ...(0,json/* objectAt */.lJ)(item, 'min'), ...limits }, item.defaultRequest) };
    },
};
/** The fields that the server adds to, or overwrites in, a value of the definition `name`. */
function builtInDefaults(name, given) {
    const rule = FILLED[name] ?? {};
    const filled = Object.entries(typeof rule === 'function' ? rule(given) : rule).filter(([key]) => !isSet(given, key));
    return defined([...filled, ...Object.entries(REWRITTEN[name]?.(given) ?? {})]);
}
function over(defaults, given) {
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

;// CONCATENATED MODULE: ./src/manifests/prediction/stored.ts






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
    // A default that the live object would have and lacks is not one that this server's version has.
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
    return isEmptyCollection(value) || (whenEmpty === 'omitted' && !value);
}
/** The fields that the server adds to `given`, or overwrites in it. */
function defaultsOf(given, schema) {
    const declared = schema.defaults.filter(([key]) => !Object.hasOwn(given, key));
    return { ...Object.fromEntries(declared), ...builtInDefaults(schema.name, given) };
}
/** What Go makes of a null where it needs a value. */
function zeroOf({ isBuiltIn, type }) {
    if (!isBuiltIn)
        return null;
    return type === 'string' ? '' : type === 'integer' ? 0 : type === 'object' ? {} : null;
}

;// CONCATENATED MODULE: ./src/manifests/prediction/predict.ts









/** What the server would make of an apply, but for admission webhooks and policies. */
function predict({ live, wanted, schema, manager }) {
    const { merged, ...refusals } = manager === undefined
        ? { merged: patched(live, patchable(wanted), schema), conflicts: [], refusedNulls: [] }
        : mergeServerSide(live, patchable(wanted), manager, schema);
    return { after: withAssignedFields(asStored(merged, schema, live), live), ...refusals };
}
function patched(live, wanted, schema) {
    const previous = patchable((0,secret_data/* foldStringData */.DM)((0,manifests_live/* lastApplied */.EY)(live) ?? {}));
    const merged = mergeClientSide(live, wanted, previous, schema);
    const owners = Owners.of((0,json/* listAt */.gT)(live, 'metadata', 'managedFields'), manifests_live/* wroteLastApplied */.jy);
    return (0,json/* objectAt */.lJ)(withAdmittedLists(merged, { live, wanted, previous }, owners));
}
/**
 * The part of a manifest that an apply can change. kubectl always sends annotations, so dropping the last of ours never
 * drops those of others. The live object is in another API version when the rendered one is not served yet.
 */
function patchable(manifest) {
    const metadata = { ...(0,json/* objectAt */.lJ)(manifest, 'metadata'), annotations: (0,json/* objectAt */.lJ)(manifest, 'metadata', 'annotations') };
    return { ...(0,json/* without */.FF)(manifest, 'apiVersion', 'status'), metadata };
}

// EXTERNAL MODULE: ./src/manifests/schema/catalogue.ts
var schema_catalogue = __webpack_require__(93821);
// EXTERNAL MODULE: ./src/manifests/schema/problems.ts
var schema_problems = __webpack_require__(64042);
;// CONCATENATED MODULE: ./src/cluster/plan/local.ts
// What an apply would do, worked out here, for where the server cannot say.









/** The next best schema, for when the cluster's was not read. */
function fallbackSchema({ id }) {
    return (0,schema_catalogue/* bundledCatalogue */.YB)(id) ?? schema_schema/* Schema */.S.ofCustomResource();
}
function predictLocally(each, schema = fallbackSchema(each)) {
    return predictOn(each.intent.handover?.live ?? each.live ?? { apiVersion: each.id.apiVersion }, each, schema);
}
function predictOn(live, { intent, manifest }, schema) {
    const manager = intent.serverSide ? fieldManagersOf(manifest.args).serverSide : undefined;
    return predict({ live, wanted: intent.wanted, schema, manager });
}
/** The result of a dry run that did not see the handover, corrected by what the handover brings about. */
function afterHandover(each, result, schema = fallbackSchema(each)) {
    const { intent, live } = each;
    const corrected = (0,json/* objectAt */.lJ)(intent.handover?.live, 'metadata');
    const record = intent.serverSide
        ? { managedFields: (0,json/* listAt */.gT)(corrected, 'managedFields') }
        : { annotations: (0,json/* objectAt */.lJ)(corrected, 'annotations') };
    const { after } = predictOn({ ...result, metadata: { ...(0,json/* objectAt */.lJ)(result, 'metadata'), ...record } }, each, schema);
    const replicas = (0,json/* dig */.rO)(live, 'spec', 'replicas');
    const keepsReplicas = intent.policy.isAutoscaled && (0,json/* dig */.rO)(intent.wanted, 'spec', 'replicas') === undefined;
    return keepsReplicas && replicas !== undefined ? { ...after, spec: { ...(0,json/* objectAt */.lJ)(after, 'spec'), replicas } } : after;
}
/** The error with which the server would answer the update, in the form that it would have. */
function predictRefusal(each, prediction, schema) {
    const { live, intent } = each;
    const { after, conflicts } = prediction;
    if (live === undefined)
        return undefined;
    const known = schema ?? fallbackSchema(each);
    // Without a schema, every list would count as owned whole.
    if (conflicts.length > 0 && !intent.forceConflicts && (schema !== undefined || known.isBuiltIn)) {
        const causeOf = ({ path, manager }) => ({
            type: 'FieldManagerConflict',
            field: `.${(0,schema_problems/* fieldName */.w5)(path)}`,
            detail: `conflict with "${manager}"`,
            manager,
        });
        return local_errorOf('field-conflict', conflicts.map(causeOf));
    }
    const immutable = immutableChanges(live, after, known).map((path) => ({
        type: 'FieldValueInvalid',
        field: (0,schema_problems/* fieldName */.w5)(path),
        detail: 'field is immutable',
    }));
    const causes = [...immutable, ...leftoverStrategy(each, after)];
    return causes.length > 0 ? local_errorOf('invalid', causes) : undefined;
}
/** Nobody owns a default, so no apply removes the `rollingUpdate` that the server added. */
function leftoverStrategy({ id }, after) {
    const field = (0,cluster_definitions/* isType */.Xj)(id, 'Deployment.apps') ? 'strategy' : (0,cluster_definitions/* isType */.Xj)(id, 'StatefulSet.apps') && 'updateStrategy';
    const { type, rollingUpdate } = field ? (0,json/* objectAt */.lJ)(after, 'spec', field) : {};
    if (rollingUpdate === undefined || type === 'RollingUpdate')
        return [];
    return [
        { type: 'FieldValueForbidden', field: `spec.${field}.rollingUpdate`, detail: `may not be set beside ${type}` },
    ];
}
function local_errorOf(reason, causes) {
    return new ApiError(reason, causes.map(({ field, detail }) => `${field}: ${detail}`).join('\n'), undefined, causes);
}

;// CONCATENATED MODULE: ./src/cluster/plan/recreation.ts




/** Why an object whose immutable field changes may be deleted and created anew, if it may. */
function recreationReason({ id, live, intent, manifest }, hasNotStarted) {
    if ((0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ) && isIdle(live))
        return "a Job's template cannot change, and this one is not running";
    if (hasNotStarted)
        return "a Job's template cannot change, and this one's containers never started";
    if ((0,manifests_live/* annotationOf */.lW)(intent.wanted, RECREATE_ANNOTATION) === 'true')
        return `an immutable field changes, and it is annotated ${RECREATE_ANNOTATION}`;
    return manifest.args.force ? 'an immutable field changes, and its set has --force' : undefined;
}
/** The unfinished Jobs that have done no work, as when their image is mistyped. One whose pods we cannot see may have. */
async function findUnstartedJobs(objects, lookups) {
    const hasEndedPods = (job) => ['succeeded', 'failed'].some((count) => (0,json/* numberAt */.tk)(job, 'status', count));
    const unstarted = new Set();
    for (const each of objects) {
        const { id, live } = each;
        if (!(0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ) || live === undefined || isIdle(live) || hasEndedPods(live))
            continue;
        if ((await lookups.podsOf(each, [live]))?.some(hasStarted) === false)
            unstarted.add(each);
    }
    return unstarted;
}
function isIdle(job) {
    return ['Complete', 'Failed', 'Suspended'].some((condition) => (0,manifests_live/* isTrue */.Hn)(job, condition));
}
function hasStarted(pod) {
    return ['initContainerStatuses', 'containerStatuses']
        .flatMap((field) => (0,json/* listAt */.gT)(pod, 'status', field))
        .some((container) => !(0,json/* dig */.rO)(container, 'state', 'waiting') || (0,json/* dig */.rO)(container, 'lastState', 'terminated'));
}

// EXTERNAL MODULE: ./src/manifests/schema/faults.ts + 1 modules
var schema_faults = __webpack_require__(68258);
;// CONCATENATED MODULE: ./src/cluster/plan/schema-check.ts





/** Why the server would refuse an object that it did not check, by the cluster's schema. */
function schemaError(each, { after, refusedNulls }, { byObject, matches }) {
    const { live, intent, manifest } = each;
    const schema = byObject.get(each);
    if (schema === undefined)
        return undefined;
    const missingIn = (object) => (0,schema_faults/* findFaults */.H)(object, schema).filter(({ kind }) => kind === 'missing');
    // The server lets an update keep what was invalid before, and a required field may be another manager's.
    const missedBefore = new Set(live && missingIn(live).map(({ path }) => String(path)));
    const isNew = ({ path, value }) => !(0,json/* isEqual */.n4)((0,json/* dig */.rO)(live, ...path), value);
    const faults = [
        ...(0,schema_faults/* findFaults */.H)(intent.wanted, schema, matches).filter((fault) => fault.kind === 'constraint' ? isNew(fault) : isIllegible(fault, each)),
        ...refusedNulls.map((path) => ({ kind: 'type', path, expected: 'left out or given a value', value: null })),
        ...missingIn(after).filter(({ path }) => !missedBefore.has(String(path))),
    ];
    return (0,schema_problems/* faultsProblem */.Pq)((0,schema_problems/* certainFaults */.U$)(faults, manifest), manifest);
}
/** With `--validate=warn`, the server would warn of each unknown field. */
function unknownFieldNotices(each, { byObject }) {
    const { intent, manifest } = each;
    const schema = byObject.get(each);
    if (schema === undefined || (0,field_validation/* fieldValidationOf */.f)(manifest.args) !== 'Warn' || intent.serverSide)
        return [];
    return (0,schema_faults/* findFaults */.H)(intent.wanted, schema)
        .filter(({ kind }) => kind === 'unknown')
        .slice(0, schema_problems/* MAX_FAULTS_PER_OBJECT */.Vb)
        .map((fault) => ({ ...(0,schema_problems/* faultProblem */.ih)(fault, manifest), severity: 'notice' }));
}
/** The fields for which the server cannot even decode an object. That does not depend on the live one. */
function illegibleFields(each, { byObject }) {
    const schema = byObject.get(each);
    const faults = (0,schema_faults/* findFaults */.H)(each.intent.wanted, schema ?? fallbackSchema(each))
        // The bundled schema may be older than the cluster.
        .filter((fault) => isIllegible(fault, each) && (schema !== undefined || fault.kind === 'type'));
    return (0,schema_problems/* faultsProblem */.Pq)((0,schema_problems/* certainFaults */.U$)(faults, each.manifest), each.manifest);
}
function isIllegible({ kind }, { intent, manifest }) {
    return kind === 'type' || (kind === 'unknown' && (intent.serverSide || (0,field_validation/* fieldValidationOf */.f)(manifest.args) === 'Strict'));
}

;// CONCATENATED MODULE: ./src/cluster/plan/judge.ts
// From what is known of an object to its entry in the plan. Nothing here asks the server.













const UNDECRYPTED = 'it depends on a value that could not be decrypted';
/** The entry of an object that needs no dry run. In any doubt there is none, and the server is asked. */
function planWithoutDryRun(each, isReview) {
    const { id, manifest, live, intent, unreadable } = each;
    const { namespace } = manifest.args;
    if (isUnidentified(manifest))
        return { ...each, action: 'unknown', reason: UNDECRYPTED, write: false };
    if (namespace !== undefined && (id.namespace ?? namespace) !== namespace) {
        return refused(each, `its namespace differs from --namespace=${namespace} in the set's "args"`);
    }
    if (unreadable !== undefined)
        return isReview ? notCompared(each) : undefined;
    if (intent.verb === 'create' && live !== undefined)
        return refused(each, 'it already exists; "apply" would update it');
    if (intent.verb === 'replace' && live === undefined)
        return refused(each, 'it does not exist; "apply" would create it');
    if (intent.verb !== 'apply' || live === undefined)
        return undefined;
    if ((0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ) && (0,manifests_live/* isTrue */.Hn)(live, 'Failed'))
        return recreate(each, 'the Job failed, so it runs again');
    const isAsApplied = intent.handover === undefined && isRecorded(live, intent.wanted) && holdsAll(live, intent.wanted);
    // Another manager may have added a field to a list that the apply replaces.
    return isAsApplied && (0,manifests_live/* managersOf */.iC)(live).every(manifests_live/* wroteLastApplied */.jy)
        ? { ...each, action: 'unchanged', write: false }
        : undefined;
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
function judge(each, answer, circumstances) {
    if (!(answer instanceof ApiError))
        return accepted(each, answer, circumstances);
    const obstacle = circumstances.obstacleOf(answer, each);
    if (obstacle !== undefined)
        return { ...planLocally(each, obstacle, circumstances), dependent: true };
    const unchecked = dryRunUnavailableReason(answer, circumstances.isReview) ?? standInReason(each, answer);
    if (unchecked !== undefined)
        return planLocally(each, unchecked, circumstances);
    const illegible = namesNoField(answer) ? refusedAsIllegible(each, circumstances.schemas, answer) : undefined;
    return illegible ?? refusedOrRecreated(each, answer, circumstances);
}
/** Revises the entries of a hook, or of an object that is deleted first, by the dry run of creating it. */
function judgeCreation(each, entries, error, circumstances) {
    const { isReview, obstacleOf, schemas } = circumstances;
    const unchecked = dryRunUnavailableReason(error, isReview) ?? standInReason(each, error) ?? obstacleOf(error, each);
    if (unchecked === undefined && isDueToTheOldOne(error))
        return [...entries];
    const illegible = unchecked !== undefined || namesNoField(error) ? refusedAsIllegible(each, schemas, error) : undefined;
    if (illegible === undefined && unchecked !== undefined)
        return entries.map((entry) => ({ ...entry, unchecked }));
    return [illegible ?? refused(each, error)];
}
/** An error, if the object has a value of the wrong type or an unknown field. */
function refusedAsIllegible(each, schemas, answer) {
    const problem = illegibleFields(each, schemas);
    if (problem === undefined)
        return undefined;
    // People search for the server's words, but those may quote the value.
    const mayQuoteSecret = (0,secret_data/* isSecret */.$f)(each.manifest.object) || Boolean(each.manifest.secretFields?.length);
    const said = answer?.code === 400 && !mayQuoteSecret ? `\nThe server says: ${answer.message}` : '';
    return { ...each, action: 'error', error: { ...problem, message: problem.message + said }, write: false };
}
/** An update that is refused for what the live object holds comes with its diff, which shows a reviewer why. */
function refusedOrRecreated(each, error, { schemas, unstartedJobs }) {
    if (each.live === undefined || !error.is('invalid', 'field-conflict') || namesNoField(error))
        return refused(each, error);
    const schema = schemas.byObject.get(each);
    const prediction = predictLocally(each, schema);
    // A CRD's author chooses the words of a refusal, so there the rule itself tells.
    const byRule = schema?.isBuiltIn === false && error.is('invalid') ? predictRefusal(each, prediction, schema) : undefined;
    const isFixed = isImmutable(error) || (byRule !== undefined && isImmutable(byRule));
    const reason = isFixed ? recreationReason(each, unstartedJobs.has(each)) : undefined;
    if (reason !== undefined)
        return recreate(each, reason, schema);
    const entry = refused(each, error, isFixed ? immutableHint(each) : undefined);
    return isFixed || error.is('field-conflict') ? { ...entry, after: prediction.after } : entry;
}
/** Whether creating an object is refused only for as long as the one that it replaces exists. */
function isDueToTheOldOne(error) {
    return (error.is('already-exists') ||
        isAllocated(error) ||
        (error.is('refused') && error.detail.startsWith('exceeded quota')) ||
        // ingress-nginx's webhook: host "a" and path "/" is already defined in ingress ...
        (error.is('denied') && /and path .* is already defined/.test(error.message)));
}
/** Why a refusal says nothing about the object itself, if it does not. */
function dryRunUnavailableReason(error, isReview) {
    if (error.is('webhook-down'))
        return 'a webhook does not answer';
    if (error.is('dry-run-unsupported'))
        return 'a webhook takes no dry runs';
    return error.is('forbidden') && isReview ? 'the credentials are read-only' : undefined;
}
/** Without the key, the server is shown stand-ins, which it may well refuse. */
function standInReason({ manifest }, error) {
    return manifest.undecrypted?.length && error.is('invalid', 'refused', 'denied') ? UNDECRYPTED : undefined;
}
function accepted(each, result, { schemas }) {
    const { live, intent, unreadable, cluster } = each;
    if (unreadable !== undefined)
        return notCompared(each);
    // The dry run's new object holds made-up values (a UID, an address), so the manifest is shown.
    if (live === undefined)
        return { ...each, action: 'create', after: intent.wanted, write: true };
    const missedHandover = intent.handover !== undefined && (intent.serverSide || !cluster.api.isRelayed);
    const whole = missedHandover ? afterHandover(each, result, schemas.byObject.get(each)) : result;
    const after = withoutMadeUpValues(whole, live, intent.wanted);
    if (!sameContent(live, after))
        return { ...each, action: 'update', after, write: true };
    const recordOf = (object) => intent.serverSide
        ? String((0,manifests_live/* managersOf */.iC)(object)
            .map((manager) => (0,json/* canonical */.$N)((0,json/* without */.FF)(manager, 'time')))
            .sort())
        : (0,json/* canonical */.$N)((0,manifests_live/* lastApplied */.EY)(object));
    return { ...each, action: 'unchanged', write: intent.handover !== undefined || recordOf(live) !== recordOf(result) };
}
function planLocally(each, unchecked, circumstances) {
    const { live, intent, unreadable } = each;
    if (unreadable !== undefined)
        return notCompared(each);
    const schema = circumstances.schemas.byObject.get(each);
    const prediction = predictLocally(each, schema);
    const error = schemaError(each, prediction, circumstances.schemas);
    if (error !== undefined)
        return { ...each, action: 'error', error, unchecked, write: false };
    if (live === undefined)
        return { ...each, action: 'create', after: intent.wanted, unchecked, write: true };
    const refusal = predictRefusal(each, prediction, schema);
    if (refusal !== undefined)
        return { ...refusedOrRecreated(each, refusal, circumstances), unchecked };
    const { after } = prediction;
    if (!sameContent(live, after))
        return { ...each, action: 'update', after, unchecked, write: true };
    return { ...each, action: 'unchanged', unchecked, write: !isRecorded(live, intent.wanted) };
}
function notCompared(each) {
    return { ...each, action: 'unknown', reason: each.unreadable?.message, write: true };
}
function recreate(each, reason, schema) {
    // Laid over the live object, so that the diff shows what the template changes and not every default.
    return { ...each, action: 'recreate', after: predictLocally(each, schema).after, reason, write: true };
}
/** Whether the last-applied annotation is this manifest. kubectl adds empty annotations to it. */
function isRecorded(live, wanted) {
    const normal = (object) => ({
        ...object,
        metadata: { ...(0,json/* objectAt */.lJ)(object, 'metadata'), annotations: (0,json/* objectAt */.lJ)(object, 'metadata', 'annotations') },
    });
    const recorded = (0,manifests_live/* lastApplied */.EY)(live);
    return recorded !== undefined && (0,json/* isEqual */.n4)(normal(recorded), normal(wanted));
}

;// CONCATENATED MODULE: ./src/cluster/plan/deletion.ts






/** What `delete` would do. An object that is gone already is no error, so that a second run finishes the first. */
async function planDeletion(placed, secrets, context) {
    const subjects = await withLiveObjects(placed, secrets, undefined, context);
    const mayExist = ({ live, unreadable }) => live !== undefined || unreadable !== undefined;
    const refusals = await refusedDeletions(subjects.filter(mayExist), context);
    return subjects.map((each) => {
        const { id, manifest } = each;
        if ((0,identity/* hasGeneratedName */.HO)(manifest.object)) {
            const message = `${(0,identity/* describeId */.p4)(id)} is not deleted: the server made up its name`;
            context.warn({ message, at: manifest.at, set: manifest.set });
        }
        if (!mayExist(each))
            return { ...each, action: 'unchanged', write: false };
        return refusals.get(each) ?? { ...each, action: 'delete', write: true };
    });
}
/** The `error` entries of the objects that the server would not let us delete. */
async function refusedDeletions(targets, context) {
    const call = { deadline: planningDeadline(context) };
    const errors = await Promise.all(targets.map(({ id, cluster, manifest }) => cluster.api.delete(id, call, { dryRun: true, args: manifest?.args })));
    const refusals = new Map();
    for (const [index, target] of targets.entries()) {
        const error = errors[index];
        if (error?.isAboutConnection)
            throw new problems/* UserError */.yo(`The dry run failed: ${error.message}`);
        if (error && dryRunUnavailableReason(error, context.isReview) === undefined)
            refusals.set(target, refused(target, error));
    }
    return refusals;
}

;// CONCATENATED MODULE: ./src/cluster/inventory/orphans.ts





const PRUNE_ANNOTATION = 'kontemplate.io/prune';
const HELM_POLICY_ANNOTATION = 'helm.sh/resource-policy';
function findOrphans(contents, rendered, variant) {
    const keys = new Set(rendered.map(identity/* keyOf */.TN));
    const keysInAnyGroup = new Set(rendered.map(withoutGroup));
    const all = [...contents.items].filter(([key]) => !keys.has(key)).map(([, item]) => item);
    const moved = all.filter((item) => keysInAnyGroup.has(withoutGroup(idOfItem(item))));
    const candidates = all.filter((item) => !moved.includes(item));
    const hold = (reason) => ({ candidates: [], moved, held: { items: candidates, reason } });
    if (candidates.length > 0 && candidates.length === contents.items.size)
        return hold(`none of the ${all.length} objects in the inventory would stay`);
    const namespace = namespaceOfOtherVars(candidates, new Set(rendered.flatMap((id) => id.namespace ?? [])), contents, variant);
    return namespace === undefined
        ? { candidates, moved }
        : hold(`the objects in the namespace ${namespace} were deployed with other "vars"`);
}
function fateOf(item, { live, unreadable }, isTakenOver) {
    if (unreadable !== undefined)
        return { action: 'keep', reason: unreadable.message, needsAttention: true };
    // Another run may be about to create it.
    if (live === undefined)
        return { action: Date.parse(item.pendingUntil ?? '') > Date.now() ? 'keep' : 'release' };
    const release = (reason) => ({ action: 'release', reason });
    if (!isListedAs(item, live))
        return release('someone else has made a new object of that name');
    if ((0,manifests_live/* annotationOf */.lW)(live, PRUNE_ANNOTATION) === 'false')
        return release(`it is annotated ${PRUNE_ANNOTATION}: "false"`);
    if ((0,manifests_live/* annotationOf */.lW)(live, HELM_POLICY_ANNOTATION) === 'keep')
        return release(`it is annotated ${HELM_POLICY_ANNOTATION}: keep`);
    if (isTakenOver(live))
        return release('another inventory has it now');
    if (item.held)
        return { action: 'keep', reason: 'an earlier run held it back, as its going looked like a mistake' };
    return (0,cluster_definitions/* holdsData */.VU)(idOfItem(item))
        ? { ...release(`a ${item.kind} never is`), needsAttention: true }
        : { action: 'delete' };
}
function withoutGroup(id) {
    return (0,identity/* keyOf */.TN)({ ...id, apiVersion: '' });
}

// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(81640);
// EXTERNAL MODULE: ./src/sources/git/checkout.ts
var checkout = __webpack_require__(91229);
;// CONCATENATED MODULE: ./src/cluster/inventory/owner.ts




/** Our name first. A second is what an earlier release recorded in a container job, where git refused the checkout. */
async function ownerNames(options) {
    const { workspace, clusterFile, env } = options;
    const path = (0,external_node_path_.resolve)(workspace, (0,places/* withSlashes */.sq)(clusterFile));
    const from = (top, repository) => ({
        repository: (repository ?? env.GITHUB_REPOSITORY ?? '').toLowerCase(),
        clusterFile: external_node_path_.posix.join((0,places/* withSlashes */.sq)((0,external_node_path_.relative)(top, external_node_fs_.realpathSync.native((0,external_node_path_.dirname)(path)))), (0,external_node_path_.basename)(path)),
    });
    // Without git, or outside a repository, the workspace stands in for one.
    const inWorkspace = from(external_node_fs_.realpathSync.native(workspace), undefined);
    const git = (0,checkout.checkoutOf)(options);
    if (git === undefined)
        return [inWorkspace];
    const owner = from(git.folder, await (0,checkout.repositoryName)(git));
    const isForeign = process.getuid !== undefined && (0,external_node_fs_.statSync)(git.folder).uid !== process.getuid();
    return isForeign ? [owner, inWorkspace] : [owner];
}
function isSameOwner(a, b) {
    return a.repository === b.repository && a.clusterFile === b.clusterFile;
}

;// CONCATENATED MODULE: ./src/cluster/inventory/take-overs.ts





/** Another inventory has an object if it lists it. Where we may not see all inventories, its annotation counts too. */
async function takeOversOf(inventory, nearbyNamespaces, deadline) {
    const list = async (namespace) => {
        const result = await inventory.cluster.api.list({ ...inventory.id, namespace }, { deadline }, { labelSelector: INVENTORY_KEY });
        return result instanceof ApiError ? undefined : result.items;
    };
    const all = await list();
    const nearby = [...new Set([inventory.name.namespace, ...nearbyNamespaces])];
    const visible = all ?? (await Promise.all(nearby.map((namespace) => list(namespace)))).flatMap((each) => each ?? []);
    let seesAll = all !== undefined;
    const others = visible.flatMap((configMap) => {
        const { namespace, name } = (0,identity/* idOf */.TH)(configMap);
        try {
            const contents = decodeInventory(configMap, inventory.name);
            const isCopy = (contents.location ?? `${namespace}/${name}`) !== `${namespace}/${name}`;
            return isCopy || `${namespace}/${name}` === String(inventory) ? [] : [contents];
        }
        catch (error) {
            // It is of a later format, or damaged.
            (0,problems/* problemsOf */.GW)(error);
            seesAll = false;
            return [];
        }
    });
    return (live) => {
        const taker = takenOverBy(live);
        // An earlier release recorded no location. Had a second inventory of ours taken the object, it would be annotated.
        const owners = others.filter(({ location, owner }) => location || taker || !isSameOwner(owner, inventory.contents.owner));
        const isListed = owners.some(({ items }) => isListedAs(items.get((0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(live))), live));
        return isListed || (!seesAll && taker !== undefined && taker !== String(inventory));
    };
}

;// CONCATENATED MODULE: ./src/cluster/inventory/pruning.ts








const NO_PRUNING = { deletions: [], released: [], held: [] };
const MAX_NAMED_ORPHANS = 10;
/** What `prune` deletes. Without `prune`, a notice names the objects that are left behind. */
async function planPruning(inventory, plan, settings, context) {
    const { prune, isFiltered, variant } = settings;
    const refuse = (cause, more = {}) => {
        if (prune)
            context.warn({ message: `Nothing is pruned, because ${cause}`, at: inventory.name.at, ...more });
        return NO_PRUNING;
    };
    if (isFiltered)
        return refuse('a filter leaves out part of what the inventory lists');
    if (plan.some(({ manifest }) => manifest && isUnidentified(manifest)))
        return refuse('the names of some objects could not be decrypted', { severity: 'notice' });
    const { candidates, moved, held } = findOrphans(inventory.contents, plan.map(({ id }) => id), variant);
    if (held !== undefined) {
        const hint = 'Check the cluster file and its values. Deploys that differ in "vars" need an inventory each: put ${name} into "inventory", with the name of that value. If this is meant, delete the old objects yourself: later runs leave them too.';
        return { ...refuse(held.reason, { hint }), held: prune ? held.items : [] };
    }
    const orphans = candidates.flatMap((item) => orphanFor(item, inventory));
    const voice = prune ? context : { warn: () => { }, log: { ...context.log, progress: () => { } } };
    const { deletions, released } = await sortOrphans(inventory, orphans, planningDeadline(context), voice);
    if (!prune) {
        if (deletions.length > 0)
            context.warn(leftBehindNotice(inventory, deletions));
        return NO_PRUNING;
    }
    const refusals = await refusedDeletions(deletions, context);
    return { deletions: deletions.map((each) => refusals.get(each) ?? each), released: [...released, ...moved], held: [] };
}
/** Decides from the live objects. Asked again just before deleting, since the rollout may have taken minutes. */
async function sortOrphans(inventory, orphans, deadline, { warn, log }) {
    const states = await readLive(orphans, deadline);
    checkReadable(states);
    const anyLive = [...states.values()].some(({ live }) => live !== undefined);
    const namespaces = orphans.flatMap(({ id }) => id.namespace ?? []);
    const isTakenOver = anyLive ? await takeOversOf(inventory, namespaces, deadline) : () => false;
    const deletions = [];
    const released = [];
    for (const orphan of orphans) {
        const state = states.get(orphan) ?? {};
        const { action, reason, needsAttention } = fateOf(orphan.item, state, isTakenOver);
        const message = `${(0,identity/* describeId */.p4)(orphan.id)} is no longer rendered, but is not pruned: ${reason}`;
        const hint = state.live && `Delete it yourself if it can go, or annotate it ${PRUNE_ANNOTATION}: "false".`;
        if (needsAttention)
            warn({ message, at: inventory.name.at, hint });
        else if (reason !== undefined)
            log.progress(message);
        if (action === 'release')
            released.push(orphan.item);
        if (action === 'delete')
            deletions.push({ ...orphan, action, live: state.live, write: true });
    }
    return { deletions, released, held: [] };
}
/** A kind that is not served may belong to an aggregated API that is down, so its objects stay listed. */
function orphanFor(item, { cluster }) {
    const id = idOfItem(item);
    const apiVersion = cluster.api.discovery.nearest(id)?.apiVersion;
    return apiVersion === undefined ? [] : [{ id: { ...id, apiVersion }, cluster, item }];
}
function leftBehindNotice({ name }, orphans) {
    const named = orphans.slice(0, MAX_NAMED_ORPHANS).map(({ id }) => (0,identity/* describeId */.p4)(id));
    const more = orphans.length > named.length ? ` and ${orphans.length - named.length} more` : '';
    return {
        message: `No longer rendered, but left in the cluster: ${named.join(', ')}${more}`,
        at: name.at,
        hint: 'Turn on "prune" to delete what the inventory lists and no set renders.',
        severity: 'notice',
    };
}

;// CONCATENATED MODULE: ./src/commands/cluster/work.ts
function planContextOf({ options, signal, warn, log }) {
    return { isReview: options.command === 'diff', timeoutMs: options.timeoutMs, signal, warn, log };
}
function variantOf({ vars, set }, commit) {
    return { commit, vars: new Map([...vars, ...set]) };
}

;// CONCATENATED MODULE: ./src/commands/cluster/deploy.ts










/** Carries out a plan that has no errors: reserve, write, wait, then prune or roll back. */
async function deploy(planned, guard, journal, work) {
    const { plan, pruning, occasions } = planned;
    const { options, file, warn, log } = work;
    const newContext = () => ({
        deadline: new Deadline(options.timeoutMs, guard?.signal ?? work.signal),
        journal,
        warn,
        log,
    });
    const context = newContext();
    const rollout = new Rollout(plan, context);
    const errors = [];
    const attempt = (step) => step().catch((error) => errors.push(...(0,problems/* problemsOf */.GW)(error)));
    const isGoingWell = () => errors.length === 0 && !rollout.isHalted;
    // What is pruned may still be serving until its successor is ready, and only a wait can tell that a rollback is due.
    const waited = options.wait || options.rollback || pruning.deletions.length > 0;
    log.stage('Write');
    await guard?.amend(announcing(planned, guard, work));
    try {
        await attempt(() => rollout.write(file.sets, { wait: options.wait }));
        if (guard)
            await attempt(() => record(plan, guard, context));
        if (waited && isGoingWell()) {
            log.stage('Wait');
            await attempt(() => rollout.waitForAll());
        }
    }
    finally {
        rollout.close({ wasToWait: waited });
    }
    const findings = { failures: rollout.failures, waited, errors };
    if (rollout.hasFailed && options.rollback && !context.deadline.signal?.aborted) {
        log.stage('Roll back');
        return { ...findings, rollback: await rollBack(plan, newContext()) };
    }
    if (!isGoingWell())
        return findings;
    if (occasions.size > 0)
        guard?.amendOnLeaving(({ unfinishedHooks }) => occasions.forEach((_, set) => unfinishedHooks.delete(set)));
    if (options.command === 'apply' && !options.selector)
        await attempt(() => applyWholeSets(plan, context));
    if (guard && isGoingWell() && pruning.deletions.length + pruning.released.length > 0) {
        log.stage('Prune');
        await attempt(async () => guard.amendOnLeaving(forgetting(await prune(guard.inventory, pruning, options.wait, context))));
    }
    return findings;
}
/** All that the inventory must say before the first write, in case the run is killed. */
function announcing({ plan, pruning, occasions }, { commit, sets }, { options }) {
    const reserve = reserving(plan, pruning.held, variantOf(options, commit), options.timeoutMs);
    return (contents) => {
        reserve(contents);
        if (commit !== undefined)
            recordCommit(contents, commit, sets);
        for (const [set, occasion] of occasions)
            contents.unfinishedHooks.set(set, occasion);
    };
}
/** What was created is reserved, so its record can wait. What was adopted must be listed before others prune it. */
async function record(plan, guard, { journal, deadline, warn }) {
    const isUrgent = adopts(guard.inventory, plan) && !deadline.signal?.aborted;
    const amendment = await recording(guard.inventory, plan, journal, guard.recordingDeadline, warn);
    guard.amendOnLeaving(amendment);
    if (isUrgent)
        await guard.amend(amendment);
}
/** Gives the items that leave the inventory. */
async function prune(inventory, planned, wait, context) {
    const now = await sortOrphans(inventory, planned.deletions, context.deadline, context);
    const confirmed = new Set(now.deletions.map(({ item }) => item));
    const doomed = planned.deletions.filter(({ item }) => confirmed.has(item));
    await new Writer(context).deleteInOrder(doomed, [], { wait });
    const deleted = doomed.filter((entry) => context.journal.isDone(entry)).map(({ item }) => item);
    return [...planned.released, ...now.released, ...deleted];
}

;// CONCATENATED MODULE: ./src/cluster/inventory/inventory.ts






/** Runs that lose to each other this often no longer try again at once. */
const MAX_IMMEDIATE_RETRIES = 3;
const MAX_JITTER_MS = 200;
/** The ConfigMap that lists what a cluster file has applied, and holds the locks of the runs that write. */
class Inventory {
    name;
    cluster;
    owners;
    id;
    /** As last read or written. */
    contents;
    /** It grows when an update finds that another run has written. */
    timesRead = 0;
    stored;
    /** A write got no answer, so `stored` may be out of date even though no other run has written. */
    isInDoubt = false;
    /** The renewal of a lock must not overtake another update of the same run. */
    updates = new parallel/* Queue */.o(1);
    constructor(name, cluster, owners) {
        this.name = name;
        this.cluster = cluster;
        this.owners = owners;
        this.id = { apiVersion: 'v1', kind: 'ConfigMap', namespace: name.namespace, name: name.name };
        this.contents = emptyContents(owners[0]);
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
        if (this.owners.some((each) => isSameOwner(each, owner)))
            return undefined;
        const [{ repository, clusterFile }] = this.owners;
        return {
            message: `The inventory ${this} belongs to another cluster file (${owner.clusterFile}${owner.repository && ` in ${owner.repository}`}), so nothing is recorded or pruned`,
            at: this.name.at,
            hint: `Give each cluster file its own. If this one was renamed or moved, set "repository" to "${repository}" and "clusterFile" to "${clusterFile}" in that ConfigMap.`,
        };
    }
    async read(deadline) {
        const error = await this.updates.run(() => this.fetch(deadline));
        if (error !== undefined)
            throw new problems/* UserError */.yo(`Cannot read the inventory ${this}: ${error.message}`, { at: this.name.at });
    }
    /** Why the server would refuse to write it, if it would. */
    async refusal(deadline) {
        const result = await this.cluster.api.save(this.id, this.encode(this.contents), { deadline }, { dryRun: true });
        return result instanceof ApiError && !inventory_isOutdated(result) ? result : undefined;
    }
    /**
     * Changes the latest contents. If another run wrote meanwhile, `change` is made again on what that one wrote.
     * An inventory that is left with nothing in it is deleted.
     */
    update(change, deadline) {
        return this.updates.run(async () => {
            for (let attempt = 0;; attempt++) {
                const unreadable = attempt > 0 || this.isInDoubt ? await this.fetch(deadline) : undefined;
                const foreign = this.foreignOwnerWarning;
                if (unreadable || foreign)
                    return unreadable ?? new ApiError('refused', foreign?.message ?? '');
                const next = { ...structuredClone(this.contents), owner: this.owners[0] };
                change(next);
                const error = await this.store(next, deadline);
                this.isInDoubt = error?.isTransient ?? false;
                if (error === undefined || !inventory_isOutdated(error) || (deadline.hasPassed && attempt > 0))
                    return error;
                if (attempt >= MAX_IMMEDIATE_RETRIES)
                    await deadline.pause(Math.random() * MAX_JITTER_MS);
            }
        });
    }
    writeError(error) {
        return new problems/* UserError */.yo(`Cannot write the inventory ${this}: ${error.message}`, { at: this.name.at });
    }
    async fetch(deadline) {
        this.timesRead++;
        const live = await this.cluster.api.get(this.id, { deadline, isUrgent: true });
        if (live instanceof ApiError)
            return live;
        this.contents = live === undefined ? emptyContents(this.owners[0]) : decodeInventory(live, this.name);
        this.stored = live;
        return undefined;
    }
    async store(next, deadline) {
        const { api } = this.cluster;
        const call = { deadline, isUrgent: true };
        const configMap = this.encode(next);
        if ((0,json/* isEqual */.n4)((0,json/* own */.ZV)(configMap, 'data'), (0,json/* own */.ZV)(this.encode(this.contents), 'data')))
            return undefined;
        if (this.exists && next.items.size + next.locks.size + next.commits.size === 0) {
            const resourceVersion = (0,json/* textAt */.$6)(this.stored, 'metadata', 'resourceVersion');
            const error = await api.delete(this.id, call, { preconditions: { resourceVersion } });
            if (error === undefined)
                [this.stored, this.contents] = [undefined, next];
            // An account may have the right to update it and not to delete it.
            if (!error?.is('forbidden'))
                return error;
        }
        const result = await api.save(this.id, configMap, call);
        if (result instanceof ApiError)
            return result;
        [this.stored, this.contents] = [result, next];
        return undefined;
    }
    encode(contents) {
        return encodeInventory(contents, this.name, this.stored);
    }
}
/** Another run has written, created or deleted it since it was read. */
function inventory_isOutdated(error) {
    return error.is('conflict', 'already-exists', 'not-found');
}

;// CONCATENATED MODULE: ./src/cluster/plan/dry-run.ts











/** Asks the server about each object, and asks again where its first answer is not the whole truth. */
async function dryRun(objects, context) {
    const answers = await ask(objects, asPlanned, context);
    const whose = (test) => objects.filter((each) => {
        const answer = answers.get(each);
        return answer instanceof ApiError && test(answer, each);
    });
    const quiet = { ...context, warn: () => { } };
    const [forced, created, elsewhere, homeless] = await Promise.all([
        ask(whose(conflictsOnlyWithAdopted), (each) => ({ ...asPlanned(each), forceConflicts: true }), context),
        ask(whose(isIllegiblePatch), asCreation, quiet),
        ask(whose(hidesBehindNamespace), inDefaultNamespace, quiet),
        findHomeless(context.isReview ? whose(isForbiddenCreation) : [], context),
    ]);
    for (const [each, answer] of forced)
        answers.set(each, answer);
    for (const [each, answer] of created)
        if (answer instanceof ApiError && answer.code === 400)
            answers.set(each, answer);
    for (const each of homeless)
        answers.set(each, new ApiError('namespace-missing', `namespaces "${each.id.namespace}" not found`));
    for (const [each, answer] of elsewhere)
        if (isInvalidAnywhere(answer))
            answers.set(each, answer);
    const misjudged = objects.filter((each) => dependsOnHandover(each, answers.get(each)));
    for (const [each, answer] of await ask(misjudged, asPredicted, quiet))
        answers.set(each, answer);
    return answers;
}
/** For objects that are deleted first. "Already exists" is the server's last check, so it means that all else is well. */
function dryRunCreation(objects, context) {
    return ask(objects, asCreation, context);
}
async function ask(objects, toWrite, context) {
    const answers = new Map();
    for (const [{ api }, onCluster] of (0,group/* groupBy */.$)(objects, ({ cluster }) => cluster)) {
        const writes = new Map(onCluster.map((each) => [each, toWrite(each)]));
        const outcomes = await api.apply([...writes.values()], { deadline: planningDeadline(context), dryRun: true });
        for (const [each, write] of writes) {
            const { result, warnings } = outcomes.get(write);
            if (result instanceof ApiError && result.isAboutConnection)
                throw new problems/* UserError */.yo(`The dry run failed: ${result.message}`);
            warnings.forEach(warnOfServer(each, context.warn));
            answers.set(each, result);
        }
    }
    return answers;
}
function asPlanned(each) {
    return writeOf(each, each.intent, { ...each, live: each.intent.handover?.live ?? each.live });
}
function asCreation(each) {
    return { ...writeOf(each, each.intent, {}), verb: 'create', replacedLists: [] };
}
/** The real write is preceded by the handover, which a dry run cannot be. */
function conflictsOnlyWithAdopted(error, { intent }) {
    return (error.is('field-conflict') && error.causes.every(({ manager = '' }) => intent.handover?.adopted.includes(manager)));
}
/** When a value has the wrong type, the refusal of a patch names no field. That of a creation does. */
function isIllegiblePatch({ causes }) {
    return causes.some(({ field, detail }) => field === 'patch' && !detail.startsWith('strict decoding error'));
}
/**
 * Without the handover the old fields stay. A probe that changes from `httpGet` to `exec` then seems to have both, and
 * a Job whose template loses a field seems to keep it.
 */
function dependsOnHandover(each, answer) {
    const { handover, serverSide, isTooLarge } = each.intent;
    if (handover === undefined || !serverSide || isTooLarge)
        return false;
    if (answer instanceof ApiError)
        return answer.is('invalid') && !namesNoField(answer);
    return predictRefusal(each, { ...predictLocally(each), conflicts: [] }) !== undefined;
}
/** A client-side apply that turns the live object into what the handover and the write would make of it. */
function asPredicted(each) {
    const { live = {} } = each;
    const object = (0,manifests_live/* withoutBookkeeping */.Pr)(predictLocally(each).after);
    const annotations = {
        ...(0,json/* objectAt */.lJ)(live, 'metadata', 'annotations'),
        [manifests_live/* LAST_APPLIED */.jS]: (0,json/* stringifyJson */.sd)((0,manifests_live/* withoutBookkeeping */.Pr)(live)),
    };
    const recorded = { ...live, metadata: { ...(0,json/* objectAt */.lJ)(live, 'metadata'), annotations } };
    return { ...asPlanned(each), object, text: undefined, serverSide: false, forceConflicts: false, live: recorded };
}
function isForbiddenCreation(error, { id, live }) {
    return error.is('forbidden') && live === undefined && id.namespace !== undefined;
}
/** The server looks at an account's rights before the namespace, so it never tells a reader that one is missing. */
async function findHomeless(objects, context) {
    const lookups = [...(0,group/* groupBy */.$)(objects, ({ cluster }) => cluster)].flatMap(([{ api }, onCluster]) => Array.from((0,group/* groupBy */.$)(onCluster, ({ id }) => id.namespace ?? ''), async ([name, inside]) => {
        const id = { apiVersion: 'v1', kind: 'Namespace', name };
        return (await api.get(id, { deadline: planningDeadline(context) })) === undefined ? inside : [];
    }));
    return (await Promise.all(lookups)).flat();
}
/**
 * The server refuses an object for its missing namespace before it validates it, so a first deploy would stop halfway.
 * Admission alters Pods and custom resources by namespace, so for them another namespace would prove nothing.
 */
function hidesBehindNamespace(error, { id }) {
    return error.is('namespace-missing') && (0,cluster_definitions/* isBuiltIn */.qi)(id) && !(0,cluster_definitions/* isType */.Xj)(id, 'Pod');
}
function inDefaultNamespace(each) {
    const id = { ...each.id, namespace: 'default' };
    return { ...asCreation(each), id, object: (0,manifests_live/* inNamespace */.d2)(each.intent.wanted, id), text: undefined };
}
/** Its other refusals in "default" are that namespace's own. */
function isInvalidAnywhere(answer) {
    return answer instanceof ApiError && answer.is('invalid') && !isAllocated(answer);
}

;// CONCATENATED MODULE: ./src/cluster/plan/hooks.ts





const TIMES = [
    ['before', 'pre'],
    ['after', 'post'],
];
/**
 * By set, the occasion for which its hooks run: only when the set changes, or when its last deploy did not get
 * through them. `unfinished` is what the inventory knows of the latter.
 */
function occasionsOf(hooks, others, unfinished) {
    const entriesOf = (0,group/* groupBy */.$)(others, ({ manifest }) => manifest?.set);
    const occasions = new Map();
    for (const [set, ofSet] of (0,group/* groupBy */.$)(hooks, ({ manifest }) => manifest.set)) {
        // A namespace or a CRD may be there before the chart, and a claim may outlast it.
        const entries = entriesOf.get(set) ?? [];
        const isInstalled = entries.some(({ id, action }) => action !== 'create' && !(0,cluster_definitions/* holdsData */.VU)(id));
        const changes = entries.some(({ action }) => action !== 'unchanged' && action !== 'unknown');
        const stuck = ofSet.find(hasNotSucceeded)?.manifest.hook?.events;
        const retry = stuck && (stuck.some((event) => event.endsWith('upgrade')) && isInstalled ? 'upgrade' : 'install');
        const occasion = unfinished.get(set) ?? (changes ? (isInstalled ? 'upgrade' : 'install') : retry);
        if (occasion !== undefined)
            occasions.set(set, occasion);
    }
    return occasions;
}
/** One entry for each time that a hook runs, or an `unchanged` one if it does not. */
function hookEntries(each, occasion) {
    const { id, live, intent, manifest } = each;
    const events = manifest.hook?.events ?? [];
    const times = TIMES.filter(([, prefix]) => occasion && events.includes(`${prefix}-${occasion}`)).map(([time]) => time);
    if (times.length === 0) {
        const hook = events.some((event) => event.startsWith('pre')) ? 'before' : 'after';
        return [{ ...each, action: 'unchanged', hook, write: false }];
    }
    // A Job that is left over must make way whatever its policy says, or it would block every later deploy.
    const isRenewed = (0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ, 'Pod') || (manifest.hook?.deletePolicies.includes('before-hook-creation') && !(0,cluster_definitions/* holdsData */.VU)(id));
    return times.map((hook, index) => {
        if (isRenewed && live !== undefined)
            return { ...recreate(each), hook };
        const action = isRenewed && index > 0 ? 'recreate' : live === undefined ? 'create' : 'update';
        return { ...each, action, after: intent.wanted, hook, write: true };
    });
}
function hasNotSucceeded({ id, live }) {
    if (live === undefined)
        return false;
    if ((0,cluster_definitions/* isType */.Xj)(id, cluster_definitions/* JOB */.cJ))
        return !(0,manifests_live/* isTrue */.Hn)(live, 'Complete');
    return (0,cluster_definitions/* isType */.Xj)(id, 'Pod') && (0,json/* textAt */.$6)(live, 'status', 'phase') !== 'Succeeded';
}

;// CONCATENATED MODULE: ./src/cluster/plan/node-ports.ts


const SERVICES = { apiVersion: 'v1', kind: 'Service' };
/** The hint for a Service whose node port is taken: who has it, and the way out. */
async function takenPortHint({ id, cluster, intent }, lookups) {
    const wanted = nodePortsOf(intent.wanted);
    if (wanted.length === 0)
        return undefined;
    const services = (await lookups.list(cluster, SERVICES)) ?? (await lookups.list(cluster, { ...SERVICES, namespace: id.namespace }));
    const holder = services?.find((each) => (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(each)) !== (0,identity/* keyOf */.TN)(id) && nodePortsOf(each).some((port) => wanted.includes(port)));
    const wayOut = `Pruning comes after the apply, so it cannot free the port for a renamed Service. Delete the old one first, or deploy once without "nodePort" and then add it.`;
    if (holder === undefined)
        return `Another Service holds the port. ${wayOut}`;
    return `${(0,identity/* describeId */.p4)((0,identity/* idOf */.TH)(holder))} holds the port ${nodePortsOf(holder).find((port) => wanted.includes(port))}. ${wayOut}`;
}
function nodePortsOf(service) {
    return (0,json/* listAt */.gT)(service, 'spec', 'ports').flatMap((port) => (0,json/* numberAt */.tk)(port, 'nodePort') ?? []);
}

;// CONCATENATED MODULE: ./src/cluster/plan/obstacles.ts




const obstacles_RBAC = 'rbac.authorization.k8s.io';
const ADMISSION = 'admissionregistration.k8s.io';
const isNew = (other) => other.live === undefined;
const isNeighbour = (other, { id }) => other.id.namespace === undefined || other.id.namespace === id.namespace;
/** The words of one of the server's own admission plugins, which have no reason code. Never a policy's or a webhook's. */
const pluginWords = (error) => (error.is('refused') && error.code !== 400 ? error.detail : '');
const obstacles_RULES = [
    {
        types: ['Namespace'],
        applies: (error, other, { id }) => other.id.name === id.namespace &&
            (isNew(other) ? error.is('namespace-missing') : pluginWords(error).startsWith('violates PodSecurity')),
    },
    { types: [cluster_definitions/* CRD */.mm], applies: awaitsDefinition },
    {
        types: ['APIService.apiregistration.k8s.io'],
        applies: (error, { intent }, { id }) => (0,json/* textAt */.$6)(intent.wanted, 'spec', 'group') === (0,identity/* groupOf */.F8)(id) && error.is('not-served', 'unavailable'),
    },
    {
        // For all but a cluster admin, a binding to a new Role fails with 'rolebindings "ROLE" not found'.
        types: [`Role.${obstacles_RBAC}`, `ClusterRole.${obstacles_RBAC}`],
        applies: (error, other, placed) => (error.is('not-found') || pluginWords(error).includes('is attempting to grant RBAC')) &&
            isNeighbour(other, placed) &&
            (0,json/* textAt */.$6)(placed.manifest.object, 'roleRef', 'name') === other.id.name &&
            (0,json/* textAt */.$6)(placed.manifest.object, 'roleRef', 'kind') === other.id.kind,
    },
    {
        types: ['ServiceAccount'],
        applies: (error, other, placed) => isNeighbour(other, placed) && pluginWords(error).endsWith(`serviceaccount "${other.id.name}" not found`),
    },
    {
        types: ['PriorityClass.scheduling.k8s.io'],
        applies: (error, { id }) => pluginWords(error).startsWith(`no PriorityClass with name ${id.name} `),
    },
    {
        types: ['RuntimeClass.node.k8s.io'],
        applies: (error, { id }) => pluginWords(error).endsWith(`RuntimeClass "${id.name}" not found`),
    },
    {
        // exceeded quota: room, requested: ...
        types: ['ResourceQuota'],
        applies: (error, other, placed) => isNeighbour(other, placed) &&
            /^(?:exceeded|failed) quota: ([^\s,:]+)/.exec(pluginWords(error))?.[1] === other.id.name,
    },
    {
        // maximum cpu usage per Container is 1, but limit is 2
        types: ['LimitRange'],
        applies: (error, other, placed) => isNeighbour(other, placed) && /usage per|limit to request ratio|^failed quota/.test(pluginWords(error)),
    },
    {
        // ValidatingAdmissionPolicy 'policy' with binding 'binding' denied request: ...
        types: [`ValidatingAdmissionPolicy.${ADMISSION}`, `ValidatingAdmissionPolicyBinding.${ADMISSION}`],
        applies: (error, { id }) => denierOf(error).startsWith('Validating') && denierOf(error).includes(`'${id.name}'`),
    },
    {
        types: [`ValidatingWebhookConfiguration.${ADMISSION}`, `MutatingWebhookConfiguration.${ADMISSION}`],
        applies: (error, { live }) => (0,json/* listAt */.gT)(live, 'webhooks').some((hook) => denierOf(error) === `admission webhook "${(0,json/* textAt */.$6)(hook, 'name')}"`),
    },
];
/** A dry run does not see the rest of its input. `changing` is asked only once something is refused. */
function obstaclesIn(changing) {
    let byType;
    return (error, placed) => {
        const ofType = (type) => (byType ??= (0,group/* groupBy */.$)(changing(), ({ id }) => (0,identity/* typeOf */.QP)(id))).get(type) ?? [];
        for (const { types, applies } of obstacles_RULES) {
            const other = types.flatMap(ofType).find((each) => applies(error, each, placed));
            if (other === undefined)
                continue;
            const what = other.id.kind === 'CustomResourceDefinition' ? 'CRD' : other.id.kind;
            return `its ${what} ${other.id.name} ${isNew(other) ? 'is new' : 'changes too'}`;
        }
        return undefined;
    };
}
/** The start of a denial, up to where its author's own words begin. */
function denierOf(error) {
    return error.is('denied') ? (error.detail.split(' denied ', 1)[0] ?? '') : '';
}
function awaitsDefinition(error, { intent, live }, { id }) {
    if ((0,cluster_definitions/* definedType */.Gz)(intent.wanted) !== (0,identity/* typeOf */.QP)(id))
        return false;
    const versionIn = (crd) => (0,json/* listAt */.gT)(crd, 'spec', 'versions').find((version) => id.apiVersion === `${(0,identity/* groupOf */.F8)(id)}/${(0,json/* textAt */.$6)(version, 'name')}` && (0,json/* own */.ZV)(version, 'served'));
    const [wanted, current] = [versionIn(intent.wanted), versionIn(live)];
    if (wanted === undefined)
        return false;
    if (current === undefined)
        return true;
    // A field that the schema lacks is a bad request client-side, and an internal error with no reason server-side.
    const isAboutSchema = error.is('invalid') || (error.is('refused') && error.code !== 403);
    return isAboutSchema && !(0,json/* isEqual */.n4)((0,json/* own */.ZV)(wanted, 'schema'), (0,json/* own */.ZV)(current, 'schema'));
}

;// CONCATENATED MODULE: ./src/cluster/plan/schemas.ts




/** Reads the schemas of `objects`. A CRD among `all` counts before the cluster's, which it is about to replace. */
async function readSchemas(objects, all, context) {
    const byObject = new Map();
    const toFetch = [];
    for (const [cluster, onCluster] of (0,group/* groupBy */.$)(objects, (each) => each.cluster)) {
        const rendered = (0,schema_catalogue/* renderedCatalogue */.Z_)(all.filter((each) => each.cluster === cluster).map(({ intent }) => intent.wanted));
        for (const each of onCluster) {
            const schema = (0,schema_catalogue/* bundledCatalogue */.YB)(each.id) === undefined ? rendered(each.id) : undefined;
            if (schema !== undefined)
                byObject.set(each, schema);
        }
        const served = onCluster.filter((each) => !byObject.has(each) && isServed(each));
        toFetch.push(...(0,group/* groupBy */.$)(served, ({ id }) => id.apiVersion).values());
    }
    const fetched = await Promise.all(toFetch.map((ofVersion) => fetchSchemas(ofVersion, context)));
    for (const [each, schema] of fetched.flat())
        byObject.set(each, schema);
    // Only custom resources have patterns, and the library for them is slow to load.
    if ([...byObject.values()].every(({ isBuiltIn }) => isBuiltIn))
        return { byObject };
    const { patternMatcher } = await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(1)]).then(__webpack_require__.bind(__webpack_require__, 95001));
    return { byObject, matches: patternMatcher() };
}
function isServed({ id, cluster }) {
    return cluster.api.discovery.resources.some(({ apiVersion, kind }) => apiVersion === id.apiVersion && kind === id.kind);
}
/** The objects share a cluster and an API version. */
async function fetchSchemas(objects, context) {
    const [first] = objects;
    if (first === undefined)
        return [];
    const document = await first.cluster.api.schema(first.id.apiVersion, { deadline: planningDeadline(context) });
    const catalogue = (0,schema_catalogue/* serverCatalogue */.D_)(document instanceof ApiError ? {} : document);
    const lacking = objects.filter(({ id }) => catalogue(id) === undefined);
    if (lacking.length > 0) {
        const kinds = [...new Set(lacking.map(({ id }) => id.kind))].join(', ');
        const cause = document instanceof ApiError ? document.message : 'the server does not publish it';
        context.warn({
            message: `The cluster's schema of ${first.id.apiVersion} could not be read, so ${kinds} was not checked against it: ${cause}`,
            hint: 'Where the server gave no dry run, the diff of these objects may be inexact.',
            severity: 'notice',
        });
    }
    return objects.flatMap((each) => {
        const schema = catalogue(each.id);
        return schema === undefined ? [] : [[each, schema]];
    });
}

;// CONCATENATED MODULE: ./src/cluster/plan/plan.ts















/** What writing the objects would do, from the live objects and the server's dry run. */
async function makePlan(examined, unfinishedHooks, context) {
    const { isReview, log } = context;
    const lookups = new Lookups(planningDeadline(context));
    const hooks = examined.filter(({ manifest }) => manifest.hook !== undefined);
    const objects = examined.filter(({ manifest }) => manifest.hook === undefined);
    for (const warning of objects.flatMap(liveWarnings))
        context.warn(warning);
    const settled = new Map(objects.map((each) => [each, planWithoutDryRun(each, isReview)]));
    const open = objects.filter((each) => settled.get(each) === undefined);
    if (open.length > 0)
        log.progress(`Asking the server for a dry run of ${open.length} of ${examined.length}`);
    const answers = await dryRun(open, context);
    const refusedOnes = open.filter((each) => answers.get(each) instanceof ApiError);
    const notCompared = objects.filter((each) => each.unreadable !== undefined && settled.get(each)?.action === 'unknown');
    const [schemas, unstartedJobs] = await Promise.all([
        readSchemas([...open.filter((each) => needsSchema(each, answers)), ...notCompared], examined, context),
        findUnstartedJobs(refusedOnes, lookups),
    ]);
    for (const notice of refusedOnes.flatMap((each) => unknownFieldNotices(each, schemas)))
        context.warn(notice);
    const circumstances = {
        isReview,
        obstacleOf: obstaclesIn(() => [...open.filter((each) => isChanging(each, answers)), ...hooks]),
        unstartedJobs,
        schemas,
    };
    const entries = new Map();
    for (const [each, entry] of settled)
        if (entry !== undefined)
            entries.set(each, [entry]);
    for (const each of notCompared) {
        const refusal = refusedAsIllegible(each, schemas);
        if (refusal !== undefined)
            entries.set(each, [refusal]);
    }
    for (const [each, answer] of answers) {
        const isTaken = answer instanceof ApiError && isAllocated(answer);
        entries.set(each, [
            isTaken ? refused(each, answer, await takenPortHint(each, lookups)) : judge(each, answer, circumstances),
        ]);
    }
    const occasions = occasionsOf(hooks, [...entries.values()].flat(), unfinishedHooks);
    for (const each of hooks)
        entries.set(each, hookEntries(each, occasions.get(each.manifest.set)));
    for (const [each, revised] of await checkCreations(entries, circumstances, context))
        entries.set(each, revised);
    return { plan: examined.flatMap((each) => entries.get(each) ?? []), occasions };
}
/** Schemas are large, so one is read only where the server's answer falls short. */
function needsSchema(each, answers) {
    const answer = answers.get(each);
    // The bundled schema is enough to show the diff of a built-in object whose update the server refused by field.
    if (answer instanceof ApiError)
        return !(0,cluster_definitions/* isBuiltIn */.qi)(each.id) || !answer.causes.some(({ field }) => field !== 'patch');
    return !(0,cluster_definitions/* isBuiltIn */.qi)(each.id) && each.intent.handover !== undefined;
}
function isChanging(each, answers) {
    const answer = answers.get(each);
    return (each.live === undefined || answer === undefined || answer instanceof ApiError || !sameContent(each.live, answer));
}
/** Checks hooks, and objects that are deleted first: the new one must be known to be good before the old one goes. */
async function checkCreations(entries, circumstances, context) {
    const whose = (test) => [...entries].filter(([, ofObject]) => ofObject.some(test)).map(([each]) => each);
    const created = whose(({ action, hook, write }) => action === 'recreate' || (hook !== undefined && write));
    const [answers, refusals] = await Promise.all([
        dryRunCreation(created, context),
        refusedDeletions(whose(({ action }) => action === 'recreate'), context),
    ]);
    const errors = [...answers].flatMap(([each, error]) => error instanceof ApiError && !error.is('already-exists') ? [{ each, error }] : []);
    const doubtful = errors.map(({ each }) => each).filter((each) => needsSchema(each, answers));
    const schemas = await readSchemas(doubtful, [...entries.keys()], context);
    const revised = new Map();
    for (const { each, error } of errors) {
        revised.set(each, judgeCreation(each, entries.get(each) ?? [], error, { ...circumstances, schemas }));
    }
    for (const [each, refusal] of refusals)
        revised.set(each, [refusal]);
    return revised;
}

;// CONCATENATED MODULE: ./src/commands/cluster/plan.ts









/** `diff` shows exactly what `apply` then does, because both plan here. */
async function planWrites(work, verb, inventory, commit, alreadyRead) {
    const { options, file, isFiltered, secrets, log } = work;
    const { serverSide, forceConflicts, prune } = options;
    const context = planContextOf(work);
    const keepLive = file.sets.flatMap((set) => set.keepLive);
    log.stage('Read');
    const live = await (alreadyRead ?? readLiveObjects(work));
    const examined = await examine(live, { verb, serverSide, forceConflicts, keepLive, isFiltered, secrets }, context);
    log.stage('Plan');
    const planned = await makePlan(examined, inventory?.contents.unfinishedHooks ?? new Map(), context);
    if (inventory === undefined || verb !== 'apply')
        return { ...planned, pruning: NO_PRUNING };
    const settings = { prune, isFiltered, variant: variantOf(options, commit) };
    return { ...planned, pruning: await planPruning(inventory, planned.plan, settings, context) };
}
function readLiveObjects(work) {
    const { placed, secrets, warn } = work;
    return withLiveObjects(placed, secrets, (each, text) => warnOfServer(each, warn)(text), planContextOf(work));
}
function entriesOf({ plan, pruning }) {
    return [...plan, ...pruning.deletions];
}
/** Gives nothing when the cluster file names none, or when it is another cluster file's. */
async function openInventory(work) {
    const { options, file, cluster, warn } = work;
    if (file.inventory === undefined)
        return undefined;
    const inventory = new Inventory(file.inventory, cluster, await ownerNames(options));
    // A diff without `prune` wants it only for a notice, and its credentials need not be allowed to read it.
    const isOptional = options.command === 'diff' && !options.prune;
    try {
        await inventory.read(planningDeadline(planContextOf(work)));
    }
    catch (error) {
        if (!isOptional)
            throw error;
        (0,problems/* problemsOf */.GW)(error);
        return undefined;
    }
    const warning = inventory.foreignOwnerWarning;
    if (warning !== undefined && !isOptional)
        warn(warning);
    return warning === undefined ? inventory : undefined;
}

;// CONCATENATED MODULE: ./src/commands/cluster/first-deploy.ts







/** A run that creates the inventory's own namespace has nowhere to keep a lock until it has planned and done that. */
class FirstDeploy {
    work;
    journal;
    /** The namespace, once this run has set out to create it. */
    created = [];
    constructor(work, journal) {
        this.work = work;
        this.journal = journal;
    }
    /** Plans, creates the namespace and takes the lock. The plan is given back if no other run has come between. */
    async enter(guard, plan) {
        const planned = await plan();
        if (hasErrors(entriesOf(planned)))
            return { lacksNamespace: true };
        // Another run may have created it while this one planned.
        let admission = await guard.enter();
        if (admission.lacksNamespace) {
            if (!(await this.createNamespace(planned.plan, guard.inventory)))
                return admission;
            admission = await guard.enter();
        }
        if (!admission.lacksNamespace)
            return { ...admission, planned: guard.hasMetOtherRuns ? undefined : planned };
        const { inventory } = guard;
        throw new problems/* UserError */.yo(`Cannot write the inventory ${inventory}: its namespace does not exist`, {
            at: inventory.name.at,
        });
    }
    /** A second plan finds the namespace in place, but the report must say that this run created it. */
    credited(planned) {
        const [namespace] = this.created;
        if (namespace === undefined)
            return planned;
        const isThatOne = ({ id, action }) => (0,identity/* keyOf */.TN)(id) === (0,identity/* keyOf */.TN)(namespace.id) && action !== 'update';
        return { ...planned, plan: planned.plan.map((entry) => (isThatOne(entry) ? namespace : entry)) };
    }
    /** Gives whether that went well. */
    async createNamespace(plan, inventory) {
        const { options, signal, warn, log } = this.work;
        const namespace = namespaceToCreate(plan, inventory);
        this.created = namespace === undefined || namespace.manifest?.args.dryRun ? [] : [namespace];
        const writer = new Writer({ deadline: new Deadline(options.timeoutMs, signal), journal: this.journal, warn, log });
        await writer.write(this.created);
        return !writer.hasFailed;
    }
}
function namespaceToCreate(plan, { name }) {
    return plan.find(({ id, action }) => (0,cluster_definitions/* isType */.Xj)(id, 'Namespace') && id.name === name.namespace && action === 'create');
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/cluster/inventory/lock.ts




/** Others take a lock that has not been renewed for this long. */
const EXPIRY_MS = 30_000;
/** Its holder gives it up sooner: the server's clock is known only to the second, and a write may be under way. */
const HOLDING_MS = 25_000;
const RENEWAL_INTERVAL_MS = 5000;
const POLL_MS = 500;
/** Keeps other runs of the same sets out while this one plans and writes. */
class Lock {
    inventory;
    settings;
    /** Why this run no longer holds it. */
    loss;
    id = (0,external_node_crypto_.randomUUID)();
    controller;
    renewing;
    expiry;
    /** When each version of another run's lock was first seen, for one whose time is in the future. */
    firstSeen = new Map();
    constructor(inventory, settings) {
        this.inventory = inventory;
        this.settings = settings;
        this.controller = (0,signals/* controllerUnder */.R)(settings.signal);
        this.renewing = (0,signals/* controllerUnder */.R)(this.controller.signal);
    }
    /** Aborted when the run is cancelled or the lock is lost. */
    get signal() {
        return this.controller.signal;
    }
    /** Waits for the runs whose sets overlap ours. Gives the server's refusal, if it cannot be taken for that. */
    async acquire() {
        const { inventory, settings, signal } = this;
        let awaited;
        for (;;) {
            const deadline = new Deadline(EXPIRY_MS, signal);
            const start = performance.now();
            let blocker;
            const error = await inventory.update((contents) => void (blocker = this.take(contents)), deadline);
            if (error !== undefined)
                return error;
            if (blocker === undefined)
                return void this.hold(start);
            if (blocker.id !== awaited?.lock.id) {
                const what = blocker.sets === undefined ? 'the whole cluster file' : blocker.sets.join(', ');
                settings.log.progress(`Waiting for ${blocker.holder}, which holds the lock for ${what}`);
                awaited = { lock: blocker, patience: new Deadline(settings.timeoutMs) };
            }
            // Only a renewal shows that the holder is alive. The wait for a dead one's lock to expire has no limit.
            if (awaited.patience.hasPassed && blocker.renewedAt !== awaited.lock.renewedAt) {
                throw new problems/* UserError */.yo(`${blocker.holder} still holds the lock in the inventory ${inventory}, after ${awaited.patience}`, {
                    at: inventory.name.at,
                    hint: 'Run again when that one has ended, or raise "timeout".',
                });
            }
            awaited.lock = blocker;
            await deadline.pause(POLL_MS);
            await inventory.read(deadline);
        }
    }
    /** Stops renewing. Returns the change that frees it, to be made together with the run's last update. */
    release() {
        this.renewing.abort();
        clearTimeout(this.expiry);
        return ({ locks }) => void locks.delete(this.id);
    }
    /** Enters our lock, unless another stands in the way. */
    take({ locks }) {
        const others = [...locks.values()].filter(({ id }) => id !== this.id);
        const blocker = others.find((lock) => !this.hasExpired(lock) && overlaps(lock.sets, this.settings.sets));
        if (blocker !== undefined)
            return blocker;
        for (const lock of others)
            if (this.hasExpired(lock))
                locks.delete(lock.id);
        locks.set(this.id, this.record());
        return undefined;
    }
    hasExpired({ id, renewedAt }) {
        const seenAt = this.firstSeen.get(id + renewedAt) ?? performance.now();
        this.firstSeen.set(id + renewedAt, seenAt);
        const isFresh = this.inventory.cluster.api.now() - Date.parse(renewedAt) < EXPIRY_MS;
        return !isFresh || performance.now() - seenAt >= EXPIRY_MS;
    }
    record() {
        const { holder, sets } = this.settings;
        return { id: this.id, holder, sets, renewedAt: new Date(this.inventory.cluster.api.now()).toISOString() };
    }
    hold(since) {
        this.extend(since);
        this.keepRenewing().catch((error) => this.lose((0,problems/* problemsOf */.GW)(error)[0]?.message ?? ''));
    }
    extend(since) {
        clearTimeout(this.expiry);
        const expire = () => this.lose(`it could not be renewed for ${HOLDING_MS / 1000}s`);
        this.expiry = setTimeout(expire, since + HOLDING_MS - performance.now()).unref();
    }
    async keepRenewing() {
        const { inventory, settings } = this;
        const lifetime = new Deadline(Infinity, this.renewing.signal);
        for (await lifetime.pause(RENEWAL_INTERVAL_MS); !lifetime.hasPassed; await lifetime.pause(RENEWAL_INTERVAL_MS)) {
            const start = performance.now();
            let isOurs = false;
            const renew = ({ locks }) => {
                isOurs = locks.has(this.id);
                if (isOurs)
                    locks.set(this.id, this.record());
            };
            const error = await inventory.update(renew, lifetime.within(RENEWAL_INTERVAL_MS));
            if (lifetime.hasPassed || error !== undefined)
                continue;
            if (isOurs || (settings.mayVanish && !inventory.exists))
                this.extend(start);
            else
                this.lose('it is no longer there');
        }
    }
    lose(cause) {
        if (this.renewing.signal.aborted)
            return;
        this.loss = {
            message: `This run lost its lock in the inventory ${this.inventory} (${cause}), so it has stopped writing`,
            at: this.inventory.name.at,
            hint: 'Another run may be deploying now. Run again to finish this deploy.',
        };
        this.controller.abort();
    }
}
function overlaps(a, b) {
    return a === undefined || b === undefined || a.some((set) => b.includes(set));
}

// EXTERNAL MODULE: ./src/sources/ancestry.ts
var ancestry = __webpack_require__(35373);
;// CONCATENATED MODULE: ./src/commands/cluster/older-commits.ts



/** Carries out `if-older`. */
class OlderCommitCheck {
    commit;
    sets;
    work;
    ancestries = new Map();
    constructor(commit, 
    /** Absent for a run of the whole cluster file. */
    sets, work) {
        this.commit = commit;
        this.sets = sets;
        this.work = work;
    }
    /** The later commit for which the run is skipped, by the inventory as it was last read. Throws with `fail`. */
    async commitToSkipFor({ contents, name: { at } }) {
        const { commit } = this;
        const { ifOlder } = this.work.options;
        const notice = (message, hint) => void this.work.warn({ message, at, hint, severity: 'notice' });
        if (commit === undefined) {
            return ifOlder === 'warn'
                ? undefined
                : notice('The cluster file is in no git checkout, so "if-older" cannot tell whether a later commit is deployed');
        }
        const { later, unknown } = await successionOf(commit, this.sets, contents, (_, other) => this.isAncestor(commit, other));
        if (unknown !== undefined) {
            const hint = 'Fetch that commit, or in a workflow give the job "contents: read".';
            notice(`Cannot tell whether the deployed commit ${shortId(unknown)} is later than this one, ${shortId(commit)}`, hint);
        }
        if (later === undefined || ifOlder === 'skip')
            return later;
        const message = `The later commit ${shortId(later)} is already deployed, and this run is for ${shortId(commit)}`;
        if (ifOlder === 'fail')
            throw new problems/* UserError */.yo(message, { at, hint: 'To go back on purpose, run with "if-older: warn".' });
        return notice(`${message}, so the cluster goes back`, 'With "if-older: skip", such a run changes nothing.');
    }
    /** git is asked first, and the code host where a shallow checkout cannot tell. */
    isAncestor(commit, other) {
        const { options } = this.work;
        const ask = async () => (await (0,ancestry/* isAncestor */.QX)(commit, other, options)) ?? options.compareCommits?.(commit, other);
        const answer = this.ancestries.get(other) ?? ask();
        this.ancestries.set(other, answer);
        return answer;
    }
}
function shortId(commit) {
    return commit.slice(0, 7);
}

;// CONCATENATED MODULE: ./src/commands/cluster/guard.ts








/** What a run did must be recorded even when its `timeout` is spent, and for a moment even when it is cancelled. */
const RECORDING_MS = 30_000;
const RECORDING_AFTER_CANCEL_MS = 2000;
/** Keeps a run that writes from going over a later commit or another run, through the cluster file's inventory. */
class Guard {
    inventory;
    commit;
    work;
    /** Absent for a run of the whole cluster file. */
    sets;
    lock;
    lastSignal;
    postponed = [];
    olderCommits;
    constructor(inventory, commit, work) {
        this.inventory = inventory;
        this.commit = commit;
        this.work = work;
        const { options, file, placed, signal, log } = work;
        this.sets =
            options.include.length + options.exclude.length > 0 ? [...new Set(file.sets.map(({ name }) => name))] : undefined;
        const mayVanish = options.command === 'delete' &&
            placed.some(({ id }) => id.kind === 'Namespace' && id.name === inventory.name.namespace);
        const holder = describeRun(options.env, commit);
        this.lock = new Lock(inventory, { holder, sets: this.sets, timeoutMs: options.timeoutMs, mayVanish, signal, log });
        this.olderCommits = new OlderCommitCheck(commit, this.sets, work);
        this.lastSignal = (0,signals/* delayed */.N)(signal, RECORDING_AFTER_CANCEL_MS);
    }
    /** Gives nothing when the cluster file has no inventory of its own. */
    static async open(work) {
        const [inventory, commit] = await Promise.all([
            openInventory(work),
            work.file.inventory && (0,ancestry/* headCommit */.Qo)(work.options),
        ]);
        return inventory && new Guard(inventory, commit, work);
    }
    /** Aborted when the run is cancelled or has lost its lock. */
    get signal() {
        return this.lock.signal;
    }
    get recordingDeadline() {
        return new Deadline(RECORDING_MS, this.lastSignal);
    }
    /** Takes the lock, unless `if-older` ends the run. A dry run takes none. */
    async enter(read) {
        const { inventory, olderCommits } = this;
        const { options, warn, log } = this.work;
        // This is asked before the lock too, so that an old run neither waits nor writes.
        const skippedFor = await olderCommits.commitToSkipFor(inventory);
        if (skippedFor !== undefined || options.dryRun)
            return { skippedFor };
        log.stage('Lock');
        const { error, live } = await this.lockWhile(read);
        if (error?.is('namespace-missing'))
            return { lacksNamespace: true };
        if (error !== undefined && !error.is('webhook-down'))
            throw inventory.writeError(error);
        // This may be the change that repairs the webhook.
        if (error)
            warn({ message: `This run goes on without a lock: ${error.message}`, at: inventory.name.at, severity: 'notice' });
        return { skippedFor: await olderCommits.commitToSkipFor(inventory), live };
    }
    /**
     * Reading beside the lock's write saves a round trip. The server accepts that write at the first attempt only if the
     * inventory is still as it was before the read began, with no lock in it, so no other run has deployed meanwhile.
     */
    async lockWhile(read) {
        const { exists, contents, timesRead } = this.inventory;
        const locking = this.lock.acquire();
        const live = exists && contents.locks.size === 0 ? read?.() : undefined;
        await Promise.allSettled([locking, live]);
        const error = await locking;
        return error === undefined && this.inventory.timesRead === timesRead ? { live } : { error };
    }
    /** Whether any run but this one has left its mark on the inventory. */
    get hasMetOtherRuns() {
        const { items, commits } = this.inventory.contents;
        return items.size + commits.size > 0;
    }
    /** Writes it now. If a webhook that is down refuses that, it is written on leaving. */
    async amend(amendment) {
        const error = await this.inventory.update(amendment, new Deadline(RECORDING_MS, this.signal));
        if (error?.is('webhook-down'))
            this.amendOnLeaving(amendment);
        else if (error !== undefined)
            throw this.inventory.writeError(error);
    }
    /** It is made in the write that frees the lock, which saves a round trip. */
    amendOnLeaving(amendment) {
        this.postponed.push(amendment);
    }
    /** Frees the lock. Gives what went wrong with it, or with the last amendments. */
    async leave() {
        const { inventory, lock, postponed } = this;
        const errors = lock.loss === undefined ? [] : [lock.loss];
        const [amendments, deadline] = [[...postponed, lock.release()], this.recordingDeadline];
        const write = () => inventory.update((contents) => amendments.forEach((amend) => amend(contents)), deadline);
        let error = await write();
        // A webhook that this run has mended may take a moment to answer.
        for await (const attempt of deadline.attempts()) {
            if (!error?.is('webhook-down'))
                break;
            if (attempt > 0)
                error = await write();
        }
        if (error === undefined)
            return errors;
        if (postponed.length > 0)
            return [...errors, ...inventory.writeError(error).problems];
        const message = `The lock could not be freed, and expires within 30s: ${error.message}`;
        this.work.warn({ message, at: inventory.name.at, severity: 'notice' });
        return errors;
    }
}
/** Runs `command` and then frees the lock, however it ends. A fault of the user's becomes a finding. */
async function leavingAfter(guard, command) {
    const [outcome] = await Promise.allSettled([command()]);
    const onLeaving = (await guard?.leave()) ?? [];
    const findings = outcome.status === 'fulfilled' ? outcome.value : { errors: (0,problems/* problemsOf */.GW)(outcome.reason) };
    return { ...findings, errors: [...(findings.errors ?? []), ...onLeaving] };
}
function describeRun({ GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID }, commit) {
    const place = GITHUB_RUN_ID
        ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`
        : `on ${(0,external_node_os_.hostname)()}`;
    return `the run ${place}${commit === undefined ? '' : ` (commit ${shortId(commit)})`}`;
}

;// CONCATENATED MODULE: ./src/commands/cluster/apply.ts











/** `apply`, `create` and `replace`: lock, plan, deploy. Whatever fails, the findings say what was and was not done. */
async function apply(work, verb) {
    const guard = await Guard.open(work);
    const journal = new Journal();
    const firstDeploy = new FirstDeploy(work, journal);
    let entries = [];
    const plan = async (live) => {
        const planned = firstDeploy.credited(await planWrites(work, verb, guard?.inventory, guard?.commit, live));
        entries = entriesOf(planned);
        if (hasErrors(entries))
            return planned;
        if (guard !== undefined)
            await checkInventory(guard.inventory, planned.plan, work);
        work.stopIfWarned();
        return planned;
    };
    const findings = await leavingAfter(guard, async () => {
        const admission = await guard?.enter(() => readLiveObjects(work));
        const start = guard && admission?.lacksNamespace ? await firstDeploy.enter(guard, plan) : { ...admission, planned: undefined };
        if (start.skippedFor !== undefined) {
            entries = firstDeploy.created;
            return { skippedFor: start.skippedFor };
        }
        if (start.lacksNamespace)
            return {};
        const planned = start.planned ?? (await plan(start.live));
        if (work.options.dryRun || hasErrors(entries))
            return {};
        return deploy(planned, guard, journal, work);
    });
    return { ...findings, changes: changesOf(entries, work.options.dryRun ? undefined : journal) };
}
/** Throws for what would keep the run from being recorded, while nothing has been changed yet. */
async function checkInventory(inventory, plan, work) {
    if (plan.some(({ id }) => (0,identity/* keyOf */.TN)(id) === (0,identity/* keyOf */.TN)(inventory.id))) {
        const message = `A template renders the ConfigMap ${inventory}, which is the inventory`;
        throw new problems/* UserError */.yo(message, { at: inventory.name.at, hint: 'Rename one of them.' });
    }
    // A run that holds the lock has written it already.
    if (namespaceToCreate(plan, inventory) !== undefined || (inventory.exists && !work.options.dryRun))
        return;
    const refusal = await inventory.refusal(planningDeadline(planContextOf(work)));
    if (refusal !== undefined && !refusal.is('webhook-down'))
        throw inventory.writeError(refusal);
}

;// CONCATENATED MODULE: ./src/commands/cluster/delete.ts










async function remove(work) {
    const { options, file, placed, secrets, warn, log } = work;
    const guard = await Guard.open(work);
    const journal = new Journal();
    let plan = [];
    const findings = await leavingAfter(guard, async () => {
        // Without its namespace there is no inventory, and so nothing to guard.
        const { skippedFor } = (await guard?.enter()) ?? {};
        if (skippedFor !== undefined)
            return { skippedFor };
        log.stage('Plan');
        plan = await planDeletion(placed, secrets, planContextOf(work));
        work.stopIfWarned();
        if (options.dryRun || hasErrors(plan))
            return {};
        log.stage('Delete');
        const deadline = new Deadline(options.timeoutMs, guard?.signal ?? work.signal);
        await new Writer({ deadline, journal, warn, log }).deleteInOrder(plan, file.sets, { wait: options.wait });
        guard?.amendOnLeaving(unlisting(plan, journal));
        return {};
    });
    return { ...findings, changes: changesOf(plan, options.dryRun ? undefined : journal) };
}
function unlisting(plan, journal) {
    const gone = plan.filter((entry) => entry.action === 'unchanged' || journal.isDone(entry));
    return (contents) => {
        forgetting(gone.flatMap(({ id }) => contents.items.get((0,identity/* keyOf */.TN)(id)) ?? []))(contents);
        for (const { manifest } of gone)
            contents.unfinishedHooks.delete(manifest?.set ?? '');
        // With its last object the inventory goes too.
        if (contents.items.size === 0)
            contents.commits.clear();
    };
}

;// CONCATENATED MODULE: ./src/commands/cluster/diff.ts



async function diff(work) {
    const [inventory, commit] = await Promise.all([openInventory(work), work.file.inventory && (0,ancestry/* headCommit */.Qo)(work.options)]);
    return { changes: changesOf(entriesOf(await planWrites(work, 'apply', inventory, commit))) };
}

;// CONCATENATED MODULE: ./src/commands/on-cluster.ts









const CANCELLED = { message: 'The run was cancelled', hint: 'Running it again finishes what it has begun.' };
/** Connects, and runs the command that needs a cluster. When it is cancelled, it returns at once with what it has. */
function runOnCluster(manifests, file, run, stopIfWarned) {
    const { options, secrets, warn, log } = run;
    if (options.prune && file.inventory === undefined) {
        const hint = 'Add "inventory: NAMESPACE/NAME" to it: the ConfigMap in which to list what was applied.';
        throw new problems/* UserError */.yo('"prune" needs an inventory, and the cluster file names none', { at: file.at, hint });
    }
    wholeSetWarnings(manifests).forEach(warn);
    return (0,cleanup/* withCancellation */.an)(async (signal) => {
        const onClusters = async (clusters) => {
            const placed = await place(manifests, clusters, warn);
            const work = {
                ...run,
                file,
                cluster: clusters.main,
                placed,
                isFiltered: isFiltered(run, file),
                signal,
                stopIfWarned,
            };
            return { ...(await dispatch(work)), comparedWith: { kind: 'cluster', context: clusters.main.context.name } };
        };
        const findings = await withClusters({ ...options, file, secrets, warn, log, signal }, onClusters).catch((error) => ({ errors: (0,problems/* problemsOf */.GW)(error) }));
        // Once the run is cancelled, other errors only say that their request was cut off.
        return signal.aborted ? { ...findings, errors: [CANCELLED], cancelled: true } : findings;
    });
}
function dispatch(work) {
    const { command } = work.options;
    if (command === 'apply' || command === 'create' || command === 'replace')
        return apply(work, command);
    return command === 'delete' ? remove(work) : diff(work);
}
function isFiltered({ options: { include, exclude, selector } }, { sets }) {
    return (include.length + exclude.length > 0 ||
        Boolean(selector) ||
        sets.some((set) => (0,kubectl_args/* parseKubectlArgs */.v)(set, false).selector));
}


/***/ }),

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ withTempFolder),
/* harmony export */   an: () => (/* binding */ withCancellation),
/* harmony export */   cf: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62230);



const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The runner sends SIGTERM 7.5 s after SIGINT. A run that has not reported by now ends without. */
const CANCELLATION_MS = 5000;
const pending = new Set();
let cancellable;
function runPending() {
    // Last first: a process is stopped before its folder goes.
    for (const task of [...pending].reverse())
        task();
    pending.clear();
}
function endBySignal(signal) {
    runPending();
    listen('off');
    process.kill(process.pid, signal);
}
/** A run that can be cancelled gets a moment to report. It still ends by that signal, and by a second one at once. */
function onSignal(signal) {
    if (cancellable === undefined || cancellable.signal.aborted)
        return endBySignal(signal);
    cancellable.abort();
    // This empty task keeps the listeners on for the rest of the process.
    onExit(() => { });
    process.once('exit', () => endBySignal(signal));
    setTimeout(() => endBySignal(signal), CANCELLATION_MS).unref();
}
// Only while there is something to clean: a listener would keep a signal from ending a busy, synchronous render.
function listen(change) {
    process[change]('exit', runPending);
    for (const signal of SIGNALS)
        process[change](signal, onSignal);
}
/** While `use` runs, a signal aborts the one that it is lent, and the process ends once it has nothing left to do. */
async function withCancellation(use) {
    const withdraw = onExit(() => { });
    cancellable = (0,_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .controllerUnder */ .R)();
    try {
        return await use(cancellable.signal);
    }
    finally {
        cancellable = undefined;
        withdraw();
    }
}
/** Runs a synchronous `task` if the process exits or is signalled. Returns the function that withdraws it. */
function onExit(task) {
    if (pending.size === 0)
        listen('on');
    pending.add(task);
    return () => {
        if (pending.delete(task) && pending.size === 0)
            listen('off');
    };
}
/** Lends `use` a private folder (mode 0700), and removes it on every way out. */
async function withTempFolder(parent, use) {
    let folder;
    const remove = () => {
        if (folder !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const withdraw = onExit(remove);
    try {
        folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, 'kontemplate-'));
        return await use(folder);
    }
    finally {
        remove();
        withdraw();
    }
}


/***/ }),

/***/ 47794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ notStarted),
/* harmony export */   J: () => (/* binding */ installHint)
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);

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
    return new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${tool} ${cause} "${program}"`, { hint: installHint(tool) });
}


/***/ }),

/***/ 99978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   k: () => (/* binding */ startProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3639);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96894);




const HAS_GROUPS = process.platform !== 'win32';
/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with an error that has Node's `code`, only when the program cannot be started.
 */
async function runProcess(program, args, settings) {
    const { timeoutMs, signal } = settings;
    if (signal?.aborted)
        return { status: null, timedOut: false, stdout: '', stderr: '' };
    const { child, stop } = spawnInGroup(program, args, settings);
    let timedOut = false;
    const expire = () => {
        timedOut = true;
        stop();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    signal?.addEventListener('abort', stop);
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    try {
        const [status] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'close'));
        return { status, timedOut, stdout: stdout(), stderr: stderr() };
    }
    finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', stop);
    }
}
/**
 * Starts a program that runs until it is stopped or we end, even by SIGKILL. In that case `privateFolders` go too.
 * Rejects as `runProcess` does.
 */
async function startProcess(program, args, settings) {
    const running = spawnInGroup(program, args, settings);
    const { child, stop } = running;
    // On Windows, Node puts children into a job that ends with it.
    const watchdog = HAS_GROUPS && child.pid !== undefined ? startWatchdog(child.pid, settings.privateFolders ?? []) : undefined;
    child.once('exit', () => {
        stop();
        watchdog?.kill('SIGKILL');
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'spawn');
    return running;
}
/** A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers. */
function spawnInGroup(program, args, { env, cwd, input }) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)((0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .K)(program, env), args, {
        env: (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Q)(env),
        cwd,
        detached: HAS_GROUPS,
        windowsHide: true,
        stdio: [typeof input === 'number' ? input : 'pipe', 'pipe', 'pipe'],
    });
    // Once the group is gone, its id may become another's.
    let isOver = false;
    const stop = () => {
        if (!isOver)
            killGroup(child);
        isOver = true;
    };
    const withdraw = (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_2__/* .onExit */ .cf)(stop);
    child.once('close', () => {
        isOver = true;
        withdraw();
    });
    // A child that ends without reading its input says why in its status.
    child.stdin?.on('error', () => { }).end(input);
    return { child, stop };
}
/** No handler of ours runs after SIGKILL or a crash of V8, but the pipe to this shell closes. */
function startWatchdog(group, folders) {
    const script = `read -r line; kill -s KILL -- -${group}; command -p rm -rf -- "$@"`;
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('/bin/sh', ['-c', script, 'watchdog', ...folders], {
        env: {},
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    }).on('error', () => { });
}
function killGroup(child) {
    if (child.pid === undefined)
        return;
    try {
        process.kill(-child.pid, 'SIGKILL');
    }
    catch {
        // Windows has no groups, and elsewhere the group has just ended.
        child.kill('SIGKILL');
    }
}
function collect(stream) {
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk));
    return () => Buffer.concat(chunks).toString();
}


/***/ }),

/***/ 96894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram),
/* harmony export */   Q: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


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


/***/ }),

/***/ 62230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ delayed),
/* harmony export */   R: () => (/* binding */ controllerUnder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);

/** A controller that is also aborted when one of `parents` is. Every request of a run may listen to its signal. */
function controllerUnder(...parents) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    for (const parent of parents) {
        if (parent?.aborted)
            controller.abort();
        parent?.addEventListener('abort', () => controller.abort(), { once: true, signal: controller.signal });
    }
    return controller;
}
/** A signal that is aborted `delayMs` after `signal`. */
function delayed(signal, delayMs) {
    const controller = controllerUnder();
    const abortLater = () => void setTimeout(() => controller.abort(), delayMs).unref();
    if (signal.aborted)
        abortLater();
    else
        signal.addEventListener('abort', abortLater, { once: true });
    return controller.signal;
}


/***/ }),

/***/ 80038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ checkObject),
/* harmony export */   j: () => (/* binding */ QUOTE_IT)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32085);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _secret_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95461);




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

/***/ 12754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ differingPaths),
/* harmony export */   _: () => (/* binding */ replaceAt)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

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


/***/ }),

/***/ 35373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   Qo: () => (/* binding */ headCommit),
/* harmony export */   fY: () => (/* binding */ parentsOf)
/* harmony export */ });
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91229);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90753);


/** The commit that the cluster file's checkout is at. Undefined without git, a repository or a commit. */
async function headCommit(options) {
    return (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_0__.checkoutOf)(options)?.ask(['rev-parse', '--verify', '--quiet', 'HEAD^{commit}']);
}
/**
 * Whether `commit` is `other` or in its history, as far as the checkout can tell without a fetch. Both are whole ids.
 * Undefined when it cannot tell, as when a shallow clone cuts off the history that would decide.
 */
async function isAncestor(commit, other, options) {
    if (!_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMIT_ID */ .G.test(commit) || !_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMIT_ID */ .G.test(other))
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
    // A commit cannot hide behind a cut that is in its own history.
    return ofOther.cuts.every((cut) => ofCommit.commits.has(cut)) ? false : undefined;
}
/** A shallow clone hides the parents of its oldest commits from every command but `cat-file`. */
async function parentsOf(git, commit) {
    const [headers = ''] = (await git.run(['cat-file', 'commit', commit])).split('\n\n', 1);
    return headers.match(/(?<=^parent )[\da-f]+$/gm) ?? [];
}
async function historyOf(git, commit) {
    const walked = new Set();
    const cuts = [];
    // A hidden parent may be here all the same, from another fetch, so the walk goes on from it.
    const starts = new Set([commit]);
    for (const start of starts) {
        if (walked.has(start))
            continue;
        const lines = (await git.ask(['rev-list', '--parents', start, '--']))?.split('\n') ?? [];
        if (lines.length === 0)
            cuts.push(start);
        for (const line of lines) {
            walked.add(line.slice(0, start.length));
            if (!line.includes(' '))
                for (const parent of await parentsOf(git, line))
                    starts.add(parent);
        }
    }
    return { commits: new Set([...walked, ...cuts]), cuts };
}


/***/ }),

/***/ 91229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkoutAround: () => (/* binding */ checkoutAround),
/* harmony export */   checkoutOf: () => (/* binding */ checkoutOf),
/* harmony export */   repositoryName: () => (/* binding */ repositoryName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81640);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90753);




/** git in the repository that holds the cluster file, or undefined when none does. */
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
            return new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T({ folder: top, env, variables });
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
/** `owner/name` of the checkout's origin, in lower case. Undefined when that is no server. */
async function repositoryName(git) {
    return HOSTED_URL.exec((await git.ask(['config', 'remote.origin.url'])) ?? '')?.[1]?.toLowerCase();
}


/***/ }),

/***/ 90753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ COMMIT_ID),
/* harmony export */   T: () => (/* binding */ Git)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99978);


/** Set inside a git hook, these would turn our commands on the user's own repository. */
const REPOSITORY_VARIABLES = [
    'DIR',
    'WORK_TREE',
    'INDEX_FILE',
    'COMMON_DIR',
    'OBJECT_DIRECTORY',
    'NAMESPACE',
    'PREFIX',
].map((name) => `GIT_${name}`);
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
        const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.includes(name));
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
        const { stdout } = await this.attempt([
            'rev-parse',
            '--verify',
            '--quiet',
            '--end-of-options',
            `${revision}^{commit}`,
        ]);
        return COMMIT_ID.exec(stdout.trim())?.[0];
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


/***/ })

};
