export const id = 450;
export const ids = [450];
export const modules = {

/***/ 7897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ causesOf),
/* harmony export */   l: () => (/* binding */ Diagnoser)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6153);
/* harmony import */ var _core_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2334);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1955);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4724);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9853);






/** Failures by the dozen have one cause. */
const MAX_WORKLOADS_WITH_LOGS = 10;
/** Objects that fail together share the lists of pods and events. */
const MOMENT_MS = 500;
const LOG_LINES = 20;
const LOG_BYTES = 65_536;
const MAX_CAUSES = 5;
const MAX_EVENTS = 8;
const REVISION = 'deployment.kubernetes.io/revision';
/** Finds out why objects are not ready: what their pods say, warning events and last log lines. */
class Diagnoser {
    timing;
    count = 0;
    moment;
    constructor(timing) {
        this.timing = timing;
    }
    /** What may not be read is left out. `more` are causes that the caller knows. */
    async diagnose(pending, more = []) {
        const { id, cluster, manifest } = pending.target;
        const deadline = new _core_time_js__WEBPACK_IMPORTED_MODULE_0__/* .Deadline */ .B2(0, this.timing);
        if (this.moment === undefined || this.moment.end.hasPassed) {
            this.moment = { lookups: new _lookups_js__WEBPACK_IMPORTED_MODULE_3__/* .Lookups */ .EF(deadline), end: new _core_time_js__WEBPACK_IMPORTED_MODULE_0__/* .Deadline */ .B2(MOMENT_MS, this.timing) };
        }
        const { lookups } = this.moment;
        const wantsLogs = this.count++ < MAX_WORKLOADS_WITH_LOGS;
        const { owners, pods } = await descendantsOf(pending, lookups);
        const events = (await lookups.eventsOf(pending.target, [...owners, ...pods].map(_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .uidOf */ .kz))) ?? [];
        const warnings = events.filter((event) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(event, 'type') === 'Warning').map(reasonAndMessage);
        return {
            id,
            set: manifest?.set,
            at: manifest?.at,
            status: pending.status,
            causes: [...(await causesOf(pending, lookups)), ...more],
            events: [...new Set(warnings)].slice(-MAX_EVENTS),
            logs: wantsLogs ? await lastLogs(cluster, pods, deadline) : [],
        };
    }
}
/** What its pods say, or the controller that cannot make them. */
async function causesOf(pending, lookups) {
    const { owners, pods, leftovers = [] } = await descendantsOf(pending, lookups);
    const refusals = owners
        .filter((owner) => (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCondition */ .ED)(owner, 'ReplicaFailure'))
        .map((owner) => reasonAndMessage((0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .conditionOf */ .rI)(owner, 'ReplicaFailure')));
    return [...new Set([...leftovers.map(leftoverCause), ...refusals.slice(0, 1), ...pods.flatMap(podCauses)])].slice(0, MAX_CAUSES);
}
/** The object with its current ReplicaSet, and their pods that are not well: current ones, and `leftovers`. */
async function descendantsOf({ target, object = {} }, lookups) {
    const { id, cluster } = target;
    if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isType */ .Xj)(id, 'Pod'))
        return { owners: [object], pods: [object].filter(isUnwell) };
    if (id.namespace === undefined)
        return { owners: [object], pods: [] };
    const replicaSets = (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isType */ .Xj)(id, 'Deployment.apps')
        ? await lookups.list(cluster, { ...id, kind: 'ReplicaSet' }, (0,_lookups_js__WEBPACK_IMPORTED_MODULE_3__/* .selectedBy */ .B8)(object))
        : [];
    // Pods of earlier rollouts may be broken in other ways, which this change may be mending.
    const isCurrent = (each) => (0,_lookups_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(each, [object]) && (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .annotationOf */ .lW)(each, REVISION) === (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .annotationOf */ .lW)(object, REVISION);
    const owners = [object, ...(replicaSets ?? []).filter(isCurrent)];
    const unwell = ((await lookups.podsOf(target, owners)) ?? []).filter(isUnwell);
    const revision = (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isType */ .Xj)(id, 'StatefulSet.apps') ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(object, 'status', 'updateRevision') : undefined;
    const partition = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .numberAt */ .tk)(object, 'spec', 'updateStrategy', 'rollingUpdate', 'partition') ?? 0;
    const isLeftover = (pod) => revision !== undefined &&
        (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(pod, 'metadata', 'labels', 'controller-revision-hash') !== revision &&
        Number((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(pod).name.split('-').at(-1)) >= partition &&
        !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(pod, 'metadata', 'deletionTimestamp');
    return { owners, pods: unwell.filter((pod) => !isLeftover(pod)), leftovers: unwell.filter(isLeftover) };
}
/** A StatefulSet replaces its pods only while they are ready, so it never gets over a bad revision by itself. */
function leftoverCause(pod) {
    const { name, namespace } = (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(pod);
    return `The pod ${name} still has an earlier revision, and is not replaced while it is not ready. Delete it: kubectl delete pod ${name} -n ${namespace}`;
}
function isUnwell(pod) {
    return !(0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCondition */ .ED)(pod, 'Ready') && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(pod, 'status', 'phase') !== 'Succeeded';
}
function troubledContainers(pod) {
    const initial = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(pod, 'status', 'initContainerStatuses');
    const troubled = (container) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(container, 'ready') !== true && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .numberAt */ .tk)(container, 'state', 'terminated', 'exitCode') !== 0;
    // While an init container is stuck, the others only say that they wait for it.
    return initial.some(troubled)
        ? initial.filter(troubled).slice(0, 1)
        : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(pod, 'status', 'containerStatuses').filter(troubled);
}
function podCauses(pod) {
    const scheduled = (0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_2__/* .conditionOf */ .rI)(pod, 'PodScheduled');
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(scheduled, 'status') === 'False')
        return [reasonAndMessage(scheduled)];
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(pod, 'status', 'reason'))
        return [reasonAndMessage((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .own */ .ZV)(pod, 'status'))];
    return troubledContainers(pod).map((container) => {
        const ended = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(container, 'state', 'terminated') ?? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(container, 'lastState', 'terminated');
        const exit = ended === undefined ? '' : `, exit code ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .numberAt */ .tk)(ended, 'exitCode')} (${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(ended, 'reason') ?? 'Error'})`;
        const state = reasonAndMessage((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(container, 'state', 'waiting')) ||
            ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(container, 'state', 'running') ? 'Running, but not ready' : 'Ended');
        return `${state} (container ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(container, 'name')}${exit})`;
    });
}
function reasonAndMessage(report) {
    return [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(report, 'reason'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(report, 'message')?.trim()].filter(Boolean).join(': ');
}
/** Of the newest pod's first troubled container that has run. */
async function lastLogs({ api }, pods, deadline) {
    const hasRun = (container) => !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(container, 'state', 'waiting') || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(container, 'lastState', 'terminated') !== undefined;
    for (const pod of pods) {
        const container = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(troubledContainers(pod).find(hasRun), 'name');
        if (container === undefined)
            continue;
        const text = await api.logs((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(pod), { container, tailLines: LOG_LINES, limitBytes: LOG_BYTES }, { deadline });
        return typeof text === 'string' && text.trim() !== ''
            ? [{ pod: (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .idOf */ .TH)(pod).name, container, text: text.trimEnd() }]
            : [];
    }
    return [];
}


/***/ }),

/***/ 4063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Journal)
/* harmony export */ });
/** What became of each entry of a plan. One that is not in it was not attempted. */
class Journal {
    results = new Map();
    readiness = new Map();
    notes = new Map();
    resultOf(entry) {
        return this.results.get(entry);
    }
    isDone(entry) {
        return this.results.get(entry)?.result === 'done';
    }
    /** As last seen. Nothing for an entry whose readiness does not count. */
    readinessOf(entry) {
        return this.readiness.get(entry);
    }
    recordReadiness(entry, state) {
        this.readiness.set(entry, state);
    }
    /** Whether each is written, or needs no write. */
    areWritten(entries) {
        return entries.every((entry) => !entry.write || this.isDone(entry));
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


/***/ }),

/***/ 7368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ Observer)
/* harmony export */ });
/* harmony import */ var _core_cleanup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3639);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5478);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6153);
/* harmony import */ var _core_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2334);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1955);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6520);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7429);








/** A read that fails is tried again at the next turn, so it need not try for long itself. */
const READ_RETRIES_MS = 2000;
/** A watch for several objects brings their whole collection, so this few get one each. */
const MAX_WATCHED_BY_NAME = 4;
/** Keeps the state of objects current: by watching, or by reading again and again where it may not watch. */
class Observer {
    observations = new Map();
    followed = new Set();
    controller;
    lifetime;
    changed = new Set();
    wake = () => { };
    bug;
    constructor({ clock, signal }) {
        this.controller = (0,_core_cleanup_js__WEBPACK_IMPORTED_MODULE_0__/* .controllerUnder */ .R0)(signal);
        this.lifetime = new _core_time_js__WEBPACK_IMPORTED_MODULE_1__/* .Deadline */ .B2(Infinity, { clock, signal: this.controller.signal });
        this.controller.signal.addEventListener('abort', () => this.wake());
    }
    get isStopped() {
        return this.controller.signal.aborted;
    }
    /** Undefined until it has been read, or told. */
    stateOf(target) {
        return this.observations.get(target);
    }
    isFollowed(target) {
        return this.followed.has(target);
    }
    /** A watch starts from a state that was told, such as the answer to a write, so that no later one is missed. */
    tell(target, next) {
        const known = this.stateOf(target);
        // A watch for several objects starts before the write of most of them.
        if (known?.isGone || isOlder(versionOf(next?.object), versionOf(known?.object)))
            return;
        if (next !== undefined)
            this.observations.set(target, next);
        this.changed.add(target);
        this.wake();
    }
    follow(targets) {
        const newcomers = targets.filter((target) => !this.followed.has(target));
        for (const target of newcomers)
            this.followed.add(target);
        const parts = [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(newcomers, (target) => this.stateOf(target)?.object === undefined).values()];
        const watches = parts
            .flatMap(_target_js__WEBPACK_IMPORTED_MODULE_5__/* .collectionsOf */ .f)
            .flatMap((alike) => (alike.length > MAX_WATCHED_BY_NAME ? [alike] : alike.map((target) => [target])));
        for (const alike of watches)
            this.keepCurrent(alike).catch((error) => (this.bug ??= error));
    }
    async read(targets) {
        const open = targets.filter((target) => !this.stateOf(target)?.isGone);
        const states = await (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readLive */ .p9)(open, this.lifetime.within(READ_RETRIES_MS));
        for (const [target, { live, unreadable }] of this.isStopped ? [] : states) {
            const isGone = live === undefined && unreadable === undefined;
            this.tell(target, { object: live ?? this.stateOf(target)?.object, unreadable, isGone });
        }
    }
    /** The objects that have changed since the last call. It waits up to `maxMs` for one. */
    async changes(maxMs) {
        if (this.changed.size === 0 && !this.isStopped) {
            let cancel = () => { };
            await new Promise((resolve) => (cancel = this.lifetime.clock.after(maxMs, (this.wake = resolve))));
            cancel();
        }
        if (this.bug !== undefined)
            throw this.bug;
        const { changed } = this;
        this.changed = new Set();
        return changed;
    }
    stop() {
        this.controller.abort();
    }
    async keepCurrent(alike) {
        const [{ id, cluster }] = alike;
        const byName = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(alike, (target) => target.id.name);
        const name = byName.size === 1 ? id.name : undefined;
        const versions = alike.map((target) => versionOf(this.stateOf(target)?.object));
        let resourceVersion = versions.reduce((oldest, version) => (isOlder(version, oldest) ? version : oldest));
        const onEvent = ({ object, isDeleted }) => {
            // The present states, with which a watch from no version starts, come in no order.
            resourceVersion &&= versionOf(object);
            for (const target of byName.get((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(object).name) ?? [])
                this.tell(target, { object, isGone: isDeleted });
        };
        // The other Secrets and ConfigMaps of a namespace may be many and large, and are none of our business.
        let mayWatch = name !== undefined || !(0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isType */ .Xj)(id, 'Secret', 'ConfigMap');
        for await (const attempt of this.lifetime.attempts()) {
            if (resourceVersion === undefined || !mayWatch)
                await this.read(alike);
            if (!mayWatch)
                continue;
            const error = await cluster.api.watch({ ...id, name, resourceVersion }, { deadline: this.lifetime }, onEvent);
            mayWatch = !error?.is('forbidden', 'kubectl');
            // After one broken watch the next goes on from where it was. Beyond that, reading is the surer way.
            if (error !== undefined && (!error.isTransient || attempt > 0))
                resourceVersion = undefined;
        }
    }
}
function versionOf(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(object, 'metadata', 'resourceVersion');
}
/** The versions of one kind are growing numbers. An aggregated API may use others, which then have no order. */
function isOlder(version, than) {
    return /^\d+ \d+$/.test(`${version} ${than}`) && BigInt(version ?? 0) < BigInt(than ?? 0);
}


/***/ }),

/***/ 7096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bq: () => (/* binding */ byPhase),
/* harmony export */   fv: () => (/* binding */ deletionOrder),
/* harmony export */   gN: () => (/* binding */ isDefinition)
/* harmony export */ });
/* unused harmony exports PHASES, phaseOf, byWave */
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5478);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1955);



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
    if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isType */ .Xj)(id, 'Namespace', _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CRD */ .mm))
        return 'definitions';
    if (!(0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isBuiltIn */ .qi)(id))
        return 'custom';
    if (EXTENSIONS.includes(id.kind))
        return 'extensions';
    if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .podSpecPathOf */ .D9)(id) !== undefined || BESIDE_WORKLOADS.includes(id.kind))
        return 'workloads';
    // Kubernetes deletes a token Secret whose ServiceAccount does not exist.
    const isToken = (0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isType */ .Xj)(id, 'Secret') && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(manifest?.object, 'type') === 'kubernetes.io/service-account-token';
    return isToken || BINDINGS.includes(id.kind) ? 'bindings' : 'configuration';
}
function isDefinition(object) {
    return phaseOf(object) === 'definitions';
}
function byPhase(objects) {
    const groups = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(objects, phaseOf);
    return PHASES.map((phase) => groups.get(phase) ?? []).filter((group) => group.length > 0);
}
/** The first wave holds the sets that need none, and each further one those that need only earlier ones. */
function byWave(objects, sets) {
    const needsOf = new Map([...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(sets, ({ name }) => name)].map(([name, namesakes]) => [name, namesakes.flatMap(({ needs }) => needs)]));
    const objectsOf = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(objects, ({ manifest }) => manifest?.set);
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


/***/ }),

/***/ 6401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   re: () => (/* binding */ WaitProgress),
/* harmony export */   vW: () => (/* binding */ MAX_NAMED),
/* harmony export */   xb: () => (/* binding */ countKinds)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5478);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8096);
/* harmony import */ var _diagnosis_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7897);



/** What is done in less than this is not worth a line, and a busy rollout gets no more than one in it. */
const MIN_INTERVAL_MS = 1000;
const MAX_INTERVAL_MS = 15_000;
const MAX_NAMED = 3;
/** Tells what a run waits for: when that has changed, and now and then when it has not. */
class WaitProgress {
    context;
    told = '';
    causes = new Map();
    toldAt;
    constructor(context) {
        this.context = context;
        this.toldAt = context.clock.elapsedMs();
    }
    /** Looks up what holds these objects up, for the lines that follow. */
    async explain(objects, lookups) {
        const causeOf = async (pending) => [
            pending.target,
            (await (0,_diagnosis_js__WEBPACK_IMPORTED_MODULE_0__/* .causesOf */ .c)(pending, lookups))[0],
        ];
        this.causes = new Map(await Promise.all(objects.map(causeOf)));
    }
    /** `some` are the first of `count` objects. */
    tell(some, count, suffix = '') {
        const named = some.map(({ target, status }) => [(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .describeId */ .p4)(target.id), status, this.causes.get(target)].filter(Boolean).join(': '));
        const more = count > named.length ? `; and ${count - named.length} more` : '';
        const line = `Waiting for ${named.join('; ')}${more}${suffix}`;
        const now = this.context.clock.elapsedMs();
        if (now - this.toldAt < (line === this.told ? MAX_INTERVAL_MS : MIN_INTERVAL_MS))
            return;
        [this.told, this.toldAt] = [line, now];
        this.context.log.progress(line);
    }
}
/** `Deployment (2), Service` */
function countKinds(targets) {
    const kinds = [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(targets, ({ id }) => id.kind)];
    return kinds.map(([kind, { length }]) => (length === 1 ? kind : `${kind} (${length})`)).join(', ');
}


/***/ }),

/***/ 9797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ Writer)
});

// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
// EXTERNAL MODULE: ./src/cluster/plan/refusal.ts
var refusal = __webpack_require__(908);
// EXTERNAL MODULE: ./src/core/time.ts
var time = __webpack_require__(2334);
// EXTERNAL MODULE: ./src/cluster/deploy/observer.ts
var deploy_observer = __webpack_require__(7368);
// EXTERNAL MODULE: ./src/cluster/deploy/progress.ts
var deploy_progress = __webpack_require__(6401);
;// CONCATENATED MODULE: ./src/cluster/deploy/gone.ts




const TICK_MS = 500;
/** Deleting may have used up the time, and what is gone by now must still count. */
const MIN_WAIT_MS = 1000;
/** Waits until the objects no longer exist, and returns those that still do. One that may not be read counts as gone. */
async function waitUntilGone(targets, deadline, context) {
    const observer = new deploy_observer/* Observer */.n(context);
    const progress = new deploy_progress/* WaitProgress */.re(context);
    const minimum = new time/* Deadline */.B2(MIN_WAIT_MS, context);
    const isGone = (target) => {
        const { object, isGone = false, unreadable } = observer.stateOf(target) ?? {};
        const isAnother = object !== undefined && target.live !== undefined && (0,kubernetes_live/* uidOf */.kz)(object) !== (0,kubernetes_live/* uidOf */.kz)(target.live);
        return isGone || isAnother || unreadable?.is('forbidden') === true;
    };
    const remaining = new Set(targets);
    try {
        observer.follow(targets);
        while (remaining.size > 0 && !(deadline.hasPassed && minimum.hasPassed)) {
            const [first] = remaining;
            if (first)
                progress.tell([{ target: first, status: 'being deleted' }], remaining.size);
            for (const target of await observer.changes(TICK_MS))
                if (isGone(target))
                    remaining.delete(target);
        }
        return [...remaining];
    }
    finally {
        observer.stop();
    }
}

// EXTERNAL MODULE: ./src/cluster/deploy/order.ts
var order = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/cluster/deploy/send.ts
var send = __webpack_require__(8784);
;// CONCATENATED MODULE: ./src/cluster/deploy/writer.ts








/** Admission reads from caches, which take a moment to see a new schema, quota, Role or account. */
const SETTLING_MS = 5000;
const DOING = { apply: 'Applying', create: 'Creating', replace: 'Replacing' };
/** Writes and deletes entries of a plan, and keeps in the journal what became of each. */
class Writer {
    journal;
    deadline;
    context;
    isCalledOff;
    /** Refused for a reason that a later phase may remove, such as a webhook that is down. */
    blocked = new Map();
    /** Deleted, and about to be created anew. */
    replaced = new Set();
    failed = new Set();
    constructor(journal, deadline, context, 
    /** Whether something else has ended the deploy. What is under way is finished, and no more is begun. */
    isCalledOff = () => false) {
        this.journal = journal;
        this.deadline = deadline;
        this.context = context;
        this.isCalledOff = isCalledOff;
    }
    get hasFailed() {
        return [...this.failed].some((entry) => !this.blocked.has(entry) && !this.replaced.has(entry));
    }
    get isHalted() {
        return this.hasFailed || this.context.signal.aborted || this.isCalledOff();
    }
    /** Phase by phase, until one fails. `isUnderWay` tells whether another writer may yet write an entry. */
    async write(entries, isUnderWay = () => false) {
        const { deadline, context } = this;
        for (const phase of (0,order/* byPhase */.bq)(entries)) {
            await this.awaitSources(phase, isUnderWay);
            if (this.isHalted)
                return;
            context.log.progress(`${DOING[phase[0]?.intent?.policy.verb ?? 'apply']} ${(0,deploy_progress/* countKinds */.xb)(phase)}`);
            const cleared = new Set(await this.makeWayFor(phase.filter(({ action }) => action === 'recreate')));
            const clear = phase.filter((entry) => entry.action !== 'recreate' || cleared.has(entry));
            await this.send(clear);
            const settling = deadline.within(SETTLING_MS);
            await this.retry(clear, () => !settling.hasPassed);
        }
    }
    /**
     * Tries the blocked among `entries` for as long as they have a chance. What is still refused then has failed.
     * `mayBeMended` tells whether more is yet to be written that could lift a refusal.
     */
    async unblock(entries, mayBeMended = () => false) {
        let settling = this.deadline.within(SETTLING_MS);
        await this.retry(entries, (error) => {
            if (mayBeMended())
                settling = this.deadline.within(SETTLING_MS);
            // A webhook has to start first, and so has an operator that brings its own CRDs.
            return !settling.hasPassed || error.is('webhook-down', 'not-served');
        });
        for (const entry of entries)
            this.blocked.delete(entry);
    }
    /** Each phase until it is gone. Without `wait`, the last one is only asked to go. */
    async deleteInOrder(entries, sets, { wait }) {
        const phases = (0,order/* deletionOrder */.fv)(entries.filter(({ write, manifest }) => write && !manifest?.args.dryRun), sets);
        for (const phase of phases) {
            if (this.isHalted)
                return;
            this.context.log.progress(`Deleting ${(0,deploy_progress/* countKinds */.xb)(phase)}`);
            await this.delete(phase, { wait: wait || phase !== phases.at(-1) });
        }
    }
    /** A workload fails if the configuration that it restarts for is not written: its pods would keep the old one. */
    async awaitSources(phase, isUnderWay) {
        const missingFor = ({ restartsAfter = [] }) => restartsAfter.filter((source) => !this.journal.areWritten([source]));
        for await (const attempt of this.deadline.attempts()) {
            if (this.isHalted)
                return;
            const awaited = phase.flatMap(missingFor).filter(isUnderWay);
            if (awaited.length === 0)
                break;
            if (attempt === 0)
                this.context.log.progress(`Pods restart after the write of ${(0,deploy_progress/* countKinds */.xb)(awaited)}`);
        }
        for (const entry of this.isHalted ? [] : phase) {
            const [source] = missingFor(entry);
            if (source === undefined)
                continue;
            const error = (0,refusal/* problemOf */.Zw)(entry, `its pods would restart before ${(0,identity/* describeId */.p4)(source.id)} is written`);
            this.record(entry, { result: 'failed', error });
        }
    }
    /** Deletes exactly the objects that the plan has read. Returns those that are deleted, and with `wait`, gone. */
    async delete(entries, { wait }) {
        const { deadline } = this;
        const errors = await Promise.all(entries.map((entry) => this.deleteOne(entry)));
        for (const [index, entry] of entries.entries()) {
            const error = errors[index];
            if (error === undefined)
                this.record(entry, { result: 'done' });
            else if (error.is('conflict'))
                this.sparedNewcomer(entry);
            else if (!error.is('not-sent'))
                this.record(entry, { result: 'failed', error: (0,refusal/* explainRefusal */.GC)(error, entry) });
        }
        const deleted = entries.filter((_, index) => errors[index] === undefined);
        const remaining = new Set(wait ? await waitUntilGone(deleted, deadline, this.context) : []);
        for (const entry of deadline.signal?.aborted ? [] : remaining) {
            const error = (0,refusal/* problemOf */.Zw)(entry, `it is still being deleted after ${deadline}; a finalizer may be holding it`);
            this.record(entry, { result: 'failed', error });
        }
        return deleted.filter((entry) => !remaining.has(entry));
    }
    async deleteOne({ id, cluster, manifest, live }) {
        const { deadline } = this;
        const settings = { preconditions: { uid: (0,kubernetes_live/* uidOf */.kz)(live) }, args: manifest?.args };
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
            this.record(entry, { result: 'failed', error: (0,refusal/* problemOf */.Zw)(entry, cause) });
    }
    async makeWayFor(entries) {
        const { journal } = this;
        const cleared = await this.delete(entries, { wait: true });
        // This stands only if the run stops before it has written the new one.
        for (const entry of entries.filter((each) => journal.isDone(each))) {
            this.replaced.add(entry);
            this.record(entry, {
                result: 'failed',
                error: (0,refusal/* problemOf */.Zw)(entry, 'it was deleted, and is not yet created anew'),
            });
        }
        return cleared;
    }
    async retry(entries, hasChance) {
        for await (const attempt of this.deadline.attempts()) {
            const blocked = entries.filter((entry) => this.blocked.has(entry));
            if (this.isHalted || !blocked.some((entry) => hasChance(this.blocked.get(entry))))
                return;
            if (attempt === 0)
                this.context.log.progress(`The server does not take ${(0,deploy_progress/* countKinds */.xb)(blocked)} yet; trying again`);
            else
                for (const phase of (0,order/* byPhase */.bq)(blocked))
                    await this.send(phase);
        }
    }
    record(entry, result) {
        this.journal.record(entry, result);
        if (result.result === 'failed')
            this.failed.add(entry);
        else
            this.failed.delete(entry);
    }
    async send(entries) {
        for (const [entry, sent] of await (0,send/* send */.t)(entries.filter(send/* isWritable */.n), this.deadline, this.context.warn)) {
            this.blocked.delete(entry);
            this.replaced.delete(entry);
            const earlier = this.journal.resultOf(entry);
            const { result } = sent;
            const previous = earlier?.isUncertain ? earlier.previous : sent.previous;
            const isUncertain = earlier?.isUncertain || sent.isUncertain;
            if (!(result instanceof errors/* ApiError */.hD))
                this.record(entry, { result: 'done', object: result, previous });
            else if (!result.is('not-sent') || isUncertain) {
                this.record(entry, { result: 'failed', error: (0,refusal/* explainRefusal */.GC)(result, entry), isUncertain, previous });
                if (result.is('webhook-down') || entry.dependent)
                    this.blocked.set(entry, result);
            }
        }
    }
}


/***/ }),

/***/ 3563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ Guard),
  p: () => (/* binding */ leavingAfter)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(2112);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/core/time.ts
var time = __webpack_require__(2334);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
;// CONCATENATED MODULE: ./src/cluster/inventory/lock.ts





/** Other runs take a lock that has not been renewed for this long. */
const EXPIRY_MS = 30_000;
/** Its holder stops writing sooner: the server's clock is known only to the second, and a write may be under way. */
const LEASE_MS = 25_000;
const RENEWAL_INTERVAL_MS = 5000;
const POLL_MS = 500;
/** A write waits this long for a renewal even when its own deadline is nearer. */
const MIN_RENEWAL_WAIT_MS = 10_000;
/**
 * Keeps other runs of the same sets out while this one plans and writes. Each renewal gives a lease, and the run writes
 * only within one. A lease that runs out does not yet lose the lock: whoever takes the lock removes our record, so a
 * renewal that still finds the record proves that nobody has.
 */
class Lock {
    inventory;
    settings;
    context;
    /** Why this run no longer holds the lock. */
    loss;
    id = (0,external_node_crypto_.randomUUID)();
    controller;
    renewing;
    /** When the last renewal was made. Absent until the lock is taken. */
    leasedAt;
    cancelLeaseTimer;
    writesUnderWay = 0;
    isReleased = false;
    /** When each version of another run's lock was first seen. That expires a lock whose time lies in the future. */
    firstSeen = new Map();
    constructor(inventory, settings, context) {
        this.inventory = inventory;
        this.settings = settings;
        this.context = context;
        this.controller = (0,cleanup/* controllerUnder */.R0)(context.signal);
        this.renewing = (0,cleanup/* controllerUnder */.R0)(this.controller.signal);
    }
    /** Aborted when the run is cancelled or the lock is lost. */
    get signal() {
        return this.controller.signal;
    }
    /** Waits for the runs whose sets overlap ours. Gives the server's error if the lock cannot be written. */
    async acquire() {
        const { inventory, signal } = this;
        const { clock, log, timeoutMs } = this.context;
        let awaited;
        for (;;) {
            const deadline = new time/* Deadline */.B2(EXPIRY_MS, { clock, signal });
            let [start, blocker] = [this.now(), undefined];
            const error = await inventory.update((contents) => ([start, blocker] = [this.now(), this.take(contents)]), deadline);
            if (error !== undefined)
                return error;
            if (blocker === undefined)
                return void this.hold(start);
            if (blocker.id !== awaited?.lock.id) {
                const what = blocker.sets === undefined ? 'the whole cluster file' : blocker.sets.join(', ');
                log.progress(`Waiting for ${blocker.holder}, which holds the lock for ${what}`);
                awaited = { lock: blocker, patience: new time/* Deadline */.B2(timeoutMs, { clock }) };
            }
            // Only a renewal shows that the holder is alive. The wait for a dead one's lock to expire has no limit.
            if (awaited.patience.hasPassed && blocker.renewedAt !== awaited.lock.renewedAt) {
                const message = `${blocker.holder} still holds the lock in the inventory ${inventory}, after ${awaited.patience}`;
                throw new problems/* UserError */.yo(message, {
                    at: inventory.name.at,
                    hint: 'Run again when that one has ended, or raise "timeout".',
                });
            }
            awaited.lock = blocker;
            await deadline.pause(POLL_MS);
            const unreadable = await inventory.read(deadline);
            if (unreadable !== undefined)
                throw inventory.failure('read', unreadable);
        }
    }
    /**
     * Changes the inventory, unless the server's answer shows that the lock is gone. With `renews`, the server is asked
     * even if `amendment` changes nothing.
     */
    async update(amendment, deadline, { renews = false } = {}) {
        let renewedAt;
        const error = await this.inventory.update((contents) => {
            if (this.isMissingFrom(contents))
                return;
            amendment(contents);
            if (!renews || this.leasedAt === undefined)
                return;
            renewedAt = this.now();
            contents.locks.set(this.id, this.record());
        }, deadline);
        // A renewal may end after the write that freed the lock.
        if (this.isReleased)
            return error;
        if (!this.isMissingFrom(this.inventory.contents)) {
            if (error === undefined && renewedAt !== undefined)
                this.lease(renewedAt);
        }
        else if (this.hasVanished)
            this.lease(this.now());
        else
            this.lose('it is no longer there');
        return error;
    }
    /** Frees the lock, and in the same write makes the run's last `amendment` if the lock is still ours. */
    release(amendment, deadline) {
        this.isReleased = true;
        this.renewing.abort();
        this.cancelLeaseTimer?.();
        return this.inventory.update((contents, { mayHaveLanded }) => {
            if (!this.isMissingFrom(contents))
                amendment(contents);
            else if (!mayHaveLanded && !this.hasVanished)
                this.lose('it is no longer there');
            contents.locks.delete(this.id);
        }, deadline);
    }
    /** Runs `write` within a lease, and waits for one if the last has run out. Gives `NOT_SENT` if the lock is lost. */
    async whileHeld(write, deadline) {
        const { clock } = this.context;
        const patience = new time/* Deadline */.B2(Math.max(deadline.remainingMs, MIN_RENEWAL_WAIT_MS), { clock, signal: this.signal });
        // A write that started during an outage would still be retrying when the lease ends, and so would cost the lock.
        const mustWait = () => this.hasLapsed || (this.leasedAt !== undefined && this.inventory.isOutOfReach);
        while (mustWait() && !patience.hasPassed && !deadline.signal?.aborted)
            await patience.pause(POLL_MS);
        if (this.hasLapsed && patience.hasPassed && !this.signal.aborted)
            this.loseUnrenewed();
        if (this.hasLapsed || this.loss !== undefined)
            return errors/* NOT_SENT */.FY;
        this.writesUnderWay++;
        try {
            return await write();
        }
        finally {
            this.writesUnderWay--;
        }
    }
    /** A run that could take no lock has none to miss. */
    isMissingFrom({ locks }) {
        return this.leasedAt !== undefined && !locks.has(this.id);
    }
    get hasVanished() {
        return this.settings.mayVanish === true && !this.inventory.exists;
    }
    /** The steady clock stands still while a machine sleeps, and the wall clock may be set back, so both are asked. */
    get hasLapsed() {
        const [now, then] = [this.now(), this.leasedAt];
        return then !== undefined && Math.max(now.steadyMs - then.steadyMs, now.wallMs - then.wallMs) >= LEASE_MS;
    }
    now() {
        const { clock } = this.context;
        return { steadyMs: clock.elapsedMs(), wallMs: clock.now() };
    }
    /** Enters our lock, or gives the one that stands in the way. */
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
        const { clock } = this.context;
        const seenAt = this.firstSeen.get(id + renewedAt) ?? clock.elapsedMs();
        this.firstSeen.set(id + renewedAt, seenAt);
        const isFresh = this.inventory.cluster.api.now() - Date.parse(renewedAt) < EXPIRY_MS;
        return !isFresh || clock.elapsedMs() - seenAt >= EXPIRY_MS;
    }
    /** Each version differs from the last, because an update that changes nothing is not sent. */
    record() {
        const { holder, sets } = this.settings;
        const { cluster, contents } = this.inventory;
        const now = Math.floor(cluster.api.now());
        const isRepeated = now === Date.parse(contents.locks.get(this.id)?.renewedAt ?? '');
        return { id: this.id, holder, sets, renewedAt: new Date(isRepeated ? now + 1 : now).toISOString() };
    }
    hold(since) {
        this.lease(since);
        this.keepRenewing().catch((error) => this.lose((0,problems/* problemsOf */.GW)(error)[0]?.message ?? ''));
    }
    lease(since) {
        const { clock } = this.context;
        this.leasedAt = since;
        this.cancelLeaseTimer?.();
        if (this.renewing.signal.aborted)
            return;
        // A write that is under way, with its retries, cannot be made to wait. It can only be stopped.
        const stopWrites = () => void (this.writesUnderWay > 0 && this.loseUnrenewed());
        this.cancelLeaseTimer = clock.after(since.steadyMs + LEASE_MS - clock.elapsedMs(), stopWrites, { background: true });
    }
    async keepRenewing() {
        const lifetime = new time/* Deadline */.B2(Infinity, { clock: this.context.clock, signal: this.renewing.signal });
        await lifetime.pause(RENEWAL_INTERVAL_MS);
        while (!lifetime.hasPassed) {
            const error = await this.update(() => { }, lifetime, { renews: true });
            // An outage passes, and a refusal does not.
            if (error !== undefined && this.hasLapsed && !lifetime.hasPassed)
                this.loseUnrenewed();
            await lifetime.pause(RENEWAL_INTERVAL_MS);
        }
    }
    loseUnrenewed() {
        this.lose(`it could not be renewed for ${LEASE_MS / 1000}s`);
    }
    lose(cause) {
        this.loss ??= {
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

;// CONCATENATED MODULE: ./src/cluster/inventory/locked-writes.ts
// Every write of a run goes through the clusters of its placement, so the lock is checked there and nowhere else.

/** The placement with clusters that write only while `lock` is held. */
function writingUnder(lock, placement) {
    const clusters = new Map();
    const locked = (cluster) => {
        const result = clusters.get(cluster) ?? { ...cluster, api: lockedApi(cluster.api, lock) };
        clusters.set(cluster, result);
        return result;
    };
    const placed = placement.placed.map((target) => ({ ...target, cluster: locked(target.cluster) }));
    return { ...placement, cluster: locked(placement.cluster), placed };
}
function lockedApi(api, lock) {
    const guarded = (write, { deadline }, dryRun = false) => dryRun ? write() : lock.whileHeld(write, deadline);
    const writers = {
        async apply(writes, call) {
            const result = await guarded(() => api.apply(writes, call), call, call.dryRun);
            return result instanceof errors/* ApiError */.hD ? new Map(writes.map((write) => [write, { result, warnings: [] }])) : result;
        },
        applyWholeSet: (writes, call) => guarded(() => api.applyWholeSet(writes, call), call),
        save: (id, object, call, settings) => guarded(() => api.save(id, object, call, settings), call, settings?.dryRun),
        patch: (id, patch, call, settings) => guarded(() => api.patch(id, patch, call, settings), call, settings?.dryRun),
        delete: (id, call, settings) => guarded(() => api.delete(id, call, settings), call, settings?.dryRun),
    };
    // `discovery` is replaced during a run, so a copy of the API would go stale.
    return new Proxy(api, {
        get: (target, name) => Reflect.get(Object.hasOwn(writers, name) ? writers : target, name),
    });
}

// EXTERNAL MODULE: ./src/cluster/inventory/older-commits.ts
var older_commits = __webpack_require__(444);
// EXTERNAL MODULE: ./src/cluster/inventory/open.ts + 1 modules
var inventory_open = __webpack_require__(3566);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
;// CONCATENATED MODULE: ./src/cluster/inventory/skipping.ts

/** The placement as if a filter had left out the sets `skipped`. `needs` still holds through them. */
function withoutSets(placement, skipped) {
    if (skipped.size === 0)
        return placement;
    const { file, placed } = placement;
    const byName = (0,collections/* groupBy */.$)(file.sets, ({ name }) => name);
    const remainingNeeds = (direct) => {
        const needs = new Set(direct);
        for (const need of needs)
            if (skipped.has(need))
                for (const further of byName.get(need)?.flatMap((set) => set.needs) ?? [])
                    needs.add(further);
        return [...needs].filter((need) => !skipped.has(need));
    };
    const sets = file.sets
        .filter(({ name }) => !skipped.has(name))
        .map((set) => ({ ...set, needs: remainingNeeds(set.needs) }));
    return {
        ...placement,
        file: { ...file, sets },
        placed: placed.filter(({ manifest }) => !skipped.has(manifest.set)),
        isFiltered: true,
    };
}

;// CONCATENATED MODULE: ./src/cluster/inventory/guard.ts










/** What a run did must be recorded even when its `timeout` is spent, and for a moment even when it is cancelled. */
const RECORDING_MS = 30_000;
const RECORDING_AFTER_CANCEL_MS = 2000;
/** Keeps a run that writes from going over a later commit or another run, through the cluster file's inventory. */
class Guard {
    inventory;
    commit;
    options;
    context;
    /** What the run may write: without the sets that `if-older` skips, on clusters that write only under the lock. */
    placement;
    /** A later commit that `if-older: skip` leaves in place, so that this run does not speak for the whole inventory. */
    yieldsTo;
    selection;
    allSets;
    lock;
    isLater;
    lastSignal;
    postponed = [];
    constructor(inventory, commit, placement, options, context) {
        this.inventory = inventory;
        this.commit = commit;
        this.options = options;
        this.context = context;
        const sets = [...new Set(placement.file.sets.map(({ name }) => name))];
        const hasAllSets = options.include.length + options.exclude.length === 0;
        const selector = options.selector || undefined;
        this.selection = { sets, selector, isWhole: hasAllSets && selector === undefined };
        const mayVanish = (0,commands/* commandNeeds */.jq)(context).removes &&
            placement.placed.some(({ id }) => id.kind === 'Namespace' && id.name === inventory.name.namespace);
        const holder = describeRun(options.env, commit);
        this.lock = new Lock(inventory, { holder, sets: hasAllSets ? undefined : sets, mayVanish }, context);
        this.placement = this.allSets = writingUnder(this.lock, placement);
        this.isLater = commit === undefined ? undefined : (0,older_commits/* laterThan */.Gh)(commit, options);
        this.lastSignal = (0,time/* delayed */.Nw)(context.signal, RECORDING_AFTER_CANCEL_MS, context.clock);
    }
    /** Gives nothing when the cluster file has no inventory of its own. */
    static async open(placement, options, context) {
        const { inventory, commit } = await (0,inventory_open/* openInventory */.Vl)(placement, options, context);
        return inventory && new Guard(inventory, commit, placement, options, context);
    }
    /** The run's context, whose signal is also aborted when the lock is lost. */
    get lockedContext() {
        return { ...this.context, signal: this.lock.signal };
    }
    get recordingDeadline() {
        return new time/* Deadline */.B2(RECORDING_MS, { ...this.context, signal: this.lastSignal });
    }
    /** Takes the lock, and leaves out of `placement` what `if-older` skips. A dry run takes no lock. */
    async enter(read) {
        const { inventory, commit, options } = this;
        const { warn, log } = this.context;
        // The commits are compared before the lock too, so that an old run neither waits nor writes.
        let { standing, skippedFor } = await this.applyIfOlder();
        let live;
        if (skippedFor === undefined && !options.dryRun) {
            log.stage('Lock');
            const locking = await this.lockWhile(read);
            const { error } = locking;
            if (error !== undefined && !error.is('webhook-down', 'namespace-missing'))
                throw inventory.failure('write', error);
            if (error?.is('namespace-missing'))
                return { lacksNamespace: true };
            // This may be the change that repairs the webhook.
            if (error)
                warn({
                    message: `This run goes on without a lock: ${error.message}`,
                    at: inventory.name.at,
                    severity: 'notice',
                });
            live = locking.live;
            ({ standing, skippedFor } = await this.applyIfOlder());
        }
        if (skippedFor === undefined)
            (0,older_commits/* noticeStanding */.JS)(commit, standing, options, inventory.name.at, warn);
        return { skippedFor, live };
    }
    /** Goes by the inventory as it was last read. */
    async applyIfOlder() {
        const { inventory, commit, selection, isLater } = this;
        const { ifOlder } = this.options;
        if (commit === undefined || isLater === undefined)
            return { standing: { laterSets: new Map() } };
        const standing = await (0,older_commits/* standingOf */.YP)(commit, selection, inventory.contents.commits, isLater);
        const { laterSets, later } = standing;
        if (ifOlder === 'fail' && later !== undefined)
            throw (0,older_commits/* olderCommitError */.O7)(commit, later, inventory.name.at);
        if (ifOlder !== 'skip')
            return { standing };
        this.yieldsTo = later;
        this.placement = withoutSets(this.allSets, new Set(laterSets.keys()));
        // Deleting some sets could take a Namespace or a CRD from under the others.
        const skipsAll = (0,commands/* commandNeeds */.jq)(this.context).removes || laterSets.size === selection.sets.length;
        return { standing, skippedFor: skipsAll ? later : undefined };
    }
    /**
     * Reading beside the lock's write saves a round trip. The server accepts that write at the first attempt only if the
     * inventory is still as it was before the read began, with no lock in it, so no other run has deployed meanwhile.
     */
    async lockWhile(read) {
        const { exists, contents, timesRead } = this.inventory;
        const locking = this.lock.acquire();
        const live = exists && contents.locks.size === 0 ? read?.(this.placement.placed) : undefined;
        // A read that fails is reported by the plan, which comes after the lock.
        const [error] = await (0,parallel/* settleBoth */.FE)(locking, live?.catch(() => { }));
        return error === undefined && this.inventory.timesRead === timesRead ? { live } : { error };
    }
    /** Whether another run has recorded anything in the inventory. */
    get hasMetOtherRuns() {
        const { items, commits } = this.inventory.contents;
        return items.size + commits.size > 0;
    }
    /**
     * Writes `amendment` now, in a renewal of the lock, so that the server confirms the lock too. If a webhook that is
     * down refuses that, it is written on leaving. A lock that is gone aborts the signal of `lockedContext`.
     */
    async amend(amendment) {
        if (amendment === undefined)
            return;
        const error = await this.lock.update(amendment, new time/* Deadline */.B2(RECORDING_MS, this.lockedContext), { renews: true });
        if (error === undefined || this.lock.loss !== undefined)
            return;
        if (!error.is('webhook-down'))
            throw this.inventory.failure('write', error);
        this.amendOnLeaving(amendment);
    }
    /** The amendment is made in the write that frees the lock, which saves a round trip. */
    amendOnLeaving(amendment) {
        this.postponed.push(amendment);
    }
    /** Frees the lock. Gives what went wrong with the lock, or with the last amendments. */
    async leave() {
        const { inventory, lock, postponed } = this;
        const deadline = this.recordingDeadline;
        const release = () => lock.release((contents) => postponed.forEach((amend) => amend(contents)), deadline);
        let error = await release();
        // A webhook that this run has mended may take a moment to answer.
        for await (const attempt of deadline.attempts()) {
            if (!error?.is('webhook-down'))
                break;
            if (attempt > 0)
                error = await release();
        }
        if (lock.loss !== undefined)
            return [lock.loss];
        if (error === undefined)
            return [];
        if (postponed.length > 0)
            return [...inventory.failure('write', error).problems];
        const message = `The lock could not be freed, and expires within 30s: ${error.message}`;
        this.context.warn({ message, at: inventory.name.at, severity: 'notice' });
        return [];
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
    return `the run ${place}${commit === undefined ? '' : ` (commit ${(0,older_commits/* shortId */.m_)(commit)})`}`;
}


/***/ }),

/***/ 6986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R3: () => (/* binding */ prune),
/* harmony export */   RQ: () => (/* binding */ announcing),
/* harmony export */   XK: () => (/* binding */ concluding),
/* harmony export */   g1: () => (/* binding */ record),
/* harmony export */   lz: () => (/* binding */ writtenBySet)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5478);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _deploy_writer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9797);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2959);
/* harmony import */ var _held_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4562);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4196);
/* harmony import */ var _pruning_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9526);
// What a deploy asks of its inventory, in the order in which it does.








/** All that the inventory must say before the first write, in case the run is killed. Nothing, if it says so already. */
function announcing({ plan, pruning, hookEvents }, guard, options, { timeoutMs }) {
    const { inventory, commit, placement, selection } = guard;
    // Sets that need each other use up their time-outs one after the other.
    const longestMs = placement.file.sets.reduce((sum, { deploy }) => sum + (deploy.timeoutMs ?? 0), timeoutMs);
    const variant = (0,_held_js__WEBPACK_IMPORTED_MODULE_3__/* .variantOf */ .Bp)(options, commit, placement.cluster);
    const reserve = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .reserving */ .iY)(plan, pruning.held, variant, inventory.cluster.api.now() + longestMs);
    const [written, prunes] = [writtenBySet(plan), pruning.deletions.length > 0];
    const announce = (contents) => {
        reserve(contents);
        (0,_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .recordAttempt */ .fh)(contents.commits, { commit, selector: selection.selector, written, prunes });
        for (const [set, hookEvent] of hookEvents)
            contents.unfinishedHooks.set(set, hookEvent);
    };
    // A run that writes has the server confirm its lock first, even if there is nothing new to say.
    return written.size > 0 || inventory.isChangedBy(announce) ? announce : undefined;
}
function writtenBySet(plan) {
    const bySet = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$)(plan.filter(({ write }) => write), ({ manifest }) => manifest?.set ?? '');
    const versionsOf = ({ live, manifest }) => [live, manifest?.object].filter(_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isObject */ .Gv);
    return new Map([...bySet].map(([set, entries]) => [set, entries.flatMap(versionsOf)]));
}
/** What was created is reserved, so its record can wait. What was adopted must be listed before others prune it. */
async function record(plan, guard, journal, { signal, warn }) {
    const isUrgent = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .adopts */ .Ox)(guard.inventory, plan) && !signal.aborted;
    const amendment = await (0,_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .recording */ .oz)(guard.inventory, plan, journal, guard.recordingDeadline, warn);
    guard.amendOnLeaving(amendment);
    if (isUrgent)
        await guard.amend(amendment);
}
/** `succeeded` are the sets whose objects are all written, were not rolled back, and are ready if the run waited. */
function concluding({ plan, hookEvents }, guard, succeeded) {
    const { commit, selection, yieldsTo, placement } = guard;
    const deployed = new Set(placement.file.sets.map(({ name }) => name));
    const good = [...deployed].filter((set) => succeeded.has(set));
    const finished = good.filter((set) => hookEvents.has(set));
    if (finished.length > 0)
        guard.amendOnLeaving(({ unfinishedHooks }) => finished.forEach((set) => unfinishedHooks.delete(set)));
    if (commit === undefined)
        return;
    const isWhole = selection.isWhole && yieldsTo === undefined && good.length === deployed.size;
    const succeed = ({ commits }) => (0,_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .recordSuccess */ .B3)(commits, commit, isWhole ? [_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .OTHER_SETS */ .$e] : good, selection.selector);
    // An announcement that a webhook has put off adds its attempts only on leaving, so this must follow it.
    if (writtenBySet(plan).size > 0 || guard.inventory.isChangedBy(succeed))
        guard.amendOnLeaving(succeed);
}
/** Comes only after a deploy in which nothing has failed. */
async function prune({ plan, pruning }, guard, { journal, deadline, wait }, context) {
    if (pruning.deletions.length + pruning.released.length === 0)
        return;
    context.log.stage('Prune');
    guard.amendOnLeaving((0,_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .forgetting */ .WW)(pruning.released));
    if (pruning.deletions.length === 0)
        return;
    const decisions = await (0,_pruning_js__WEBPACK_IMPORTED_MODULE_5__/* .decideAgain */ .hd)(guard.inventory, plan, pruning, context).catch((error) => {
        // A run that is cancelled or has lost its lock says so itself.
        if (!context.signal.aborted)
            throw error;
        (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowIfBug */ .P4)(error);
    });
    if (decisions === undefined || context.signal.aborted)
        return;
    // The server confirms the lock last, since the reads may have taken long.
    await guard.amend(() => { });
    const having = (action) => pruning.deletions.filter((entry) => decisions.get(entry)?.action === action);
    for (const entry of pruning.deletions) {
        const reason = decisions.get(entry)?.reason;
        if (reason !== undefined)
            journal.note(entry, `not pruned: ${reason}`);
    }
    await new _deploy_writer_js__WEBPACK_IMPORTED_MODULE_1__/* .Writer */ .A(journal, deadline, context).deleteInOrder(having('delete'), [], { wait });
    const gone = [...having('release'), ...having('delete').filter((entry) => journal.isDone(entry))];
    guard.amendOnLeaving((0,_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .forgetting */ .WW)(gone.map(({ item }) => item)));
}


/***/ })

};
