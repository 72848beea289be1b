export const id = 294;
export const ids = [294];
export const modules = {

/***/ 9294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  apply: () => (/* binding */ apply)
});

// EXTERNAL MODULE: ./src/cluster/changes.ts
var changes = __webpack_require__(5775);
// EXTERNAL MODULE: ./src/cluster/deploy/journal.ts
var journal = __webpack_require__(4063);
// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/core/time.ts
var time = __webpack_require__(2334);
// EXTERNAL MODULE: ./src/core/wording.ts
var wording = __webpack_require__(7711);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/merge-patch.ts
var merge_patch = __webpack_require__(4596);
// EXTERNAL MODULE: ./src/kubernetes/compare.ts
var compare = __webpack_require__(6847);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/kubernetes/ownership.ts
var ownership = __webpack_require__(9657);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var api_errors = __webpack_require__(4994);
// EXTERNAL MODULE: ./src/cluster/plan/entry.ts
var plan_entry = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/cluster/plan/kept-fields.ts
var kept_fields = __webpack_require__(3102);
// EXTERNAL MODULE: ./src/cluster/plan/refusal.ts
var refusal = __webpack_require__(908);
// EXTERNAL MODULE: ./src/cluster/deploy/diagnosis.ts
var diagnosis = __webpack_require__(7897);
// EXTERNAL MODULE: ./src/cluster/deploy/order.ts
var order = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __webpack_require__(4550);
// EXTERNAL MODULE: ./src/kubernetes/lists.ts
var lists = __webpack_require__(757);
;// CONCATENATED MODULE: ./src/cluster/deploy/overwritten.ts








/**
 * How the object has ceased to be what this run wrote, if it has. `baseline` is the server's answer to the write, so
 * defaults and what admission changed do not count.
 */
function overwriteOf({ id, manifest }, intent, baseline, live) {
    if ((0,kubernetes_live/* uidOf */.kz)(live) !== (0,kubernetes_live/* uidOf */.kz)(baseline))
        return 'someone else has replaced it with a new object';
    const ours = manifest.args.managers;
    const kept = [...intent.policy.kept, ...(appliesReplicas(live, ours) ? [] : [['spec', 'replicas']])];
    const expected = (0,kept_fields/* keepingLive */.K)(baseline, live, kept);
    if ((0,compare/* sameContent */.Cm)(expected, live))
        return undefined;
    const newcomers = changedManagers(baseline, live);
    // Controllers fill in placeholders, such as a webhook's caBundle. Only a workload's pods must be ours regardless.
    const isFilledIn = (0,kinds/* podSpecPathOf */.D9)(id) === undefined && newcomers.some((entry) => !(0,ownership/* isDeployer */.$X)(entry, ours));
    const field = isFilledIn ? undefined : changedField((0,kubernetes_live/* withoutBookkeeping */.Pr)(intent.wanted), expected, live);
    if (field !== undefined)
        return `someone else has changed ${(0,field_paths/* formatPath */.jV)(field)} since this run wrote it`;
    const isAppliedAgain = (0,kubernetes_live/* annotationOf */.lW)(live, kubernetes_live/* LAST_APPLIED */.jS) !== (0,kubernetes_live/* annotationOf */.lW)(baseline, kubernetes_live/* LAST_APPLIED */.jS) ||
        newcomers.some((entry) => (0,ownership/* isOurApply */.TO)(entry, ours));
    return isAppliedAgain ? 'someone else has applied another version since this run wrote it' : undefined;
}
/** Whoever scales a workload takes over that field. While an apply still owns it, nobody has. */
function appliesReplicas(live, ours) {
    const isApply = (entry) => entry.operation === 'Apply' || (0,ownership/* isOurUpdate */.GC)(entry, ours);
    return (0,ownership/* managersOf */.iC)(live).some((manager) => isApply(manager) && (0,ownership/* ownsField */.E3)(manager, ['spec', 'replicas']));
}
/** The managers that have gained a field or written one. To lose a field to another is no writing. */
function changedManagers(baseline, live) {
    const signatureOf = (manager) => (0,json/* canonical */.$N)((0,json/* without */.FF)(manager, 'fieldsV1'));
    const before = new Map((0,ownership/* managersOf */.iC)(baseline).map((manager) => [signatureOf(manager), (0,json/* canonical */.$N)(manager).length]));
    return (0,ownership/* managersOf */.iC)(live).filter((manager) => (0,json/* canonical */.$N)(manager).length > (before.get(signatureOf(manager)) ?? 0));
}
/** The first field of `wanted` in which the two differ. */
function changedField(wanted, baseline, live) {
    const first = (steps) => {
        for (const [step, ...values] of steps) {
            const rest = changedField(...values);
            if (rest !== undefined)
                return [step, ...rest];
        }
        return undefined;
    };
    if ((0,json/* isObject */.Gv)(wanted)) {
        return first(Object.entries(wanted).map(([key, value]) => [{ label: key }, value, (0,json/* own */.ZV)(baseline, key), (0,json/* own */.ZV)(live, key)]));
    }
    if (Array.isArray(wanted) && (0,lists/* labelsOf */.PC)(wanted).some((label, index) => label !== String(index))) {
        const [before, now] = [baseline, live].map((list) => (0,lists/* counterpartsOf */.KF)(wanted, (0,json/* listAt */.gT)(list)));
        return first((0,lists/* labelsOf */.PC)(wanted).map((label, index) => [
            { label, isItem: true },
            wanted[index] ?? null,
            before?.[index],
            now?.[index],
        ]));
    }
    // An empty list, such as an aggregated role's rules, asks for nothing.
    const isEmpty = Array.isArray(wanted) && wanted.length === 0;
    return isEmpty || (0,json/* isEqual */.n4)(baseline, live) ? undefined : [];
}

// EXTERNAL MODULE: ./src/cluster/deploy/progress.ts
var progress = __webpack_require__(6401);
// EXTERNAL MODULE: ./src/cluster/deploy/send.ts
var send = __webpack_require__(8784);
// EXTERNAL MODULE: ./src/cluster/lookups.ts
var cluster_lookups = __webpack_require__(9853);
// EXTERNAL MODULE: ./src/cluster/deploy/observer.ts
var observer = __webpack_require__(7368);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/readiness/model.ts
var model = __webpack_require__(4378);
// EXTERNAL MODULE: ./src/kubernetes/readiness/readiness.ts + 7 modules
var readiness_readiness = __webpack_require__(7490);
;// CONCATENATED MODULE: ./src/cluster/deploy/verdict.ts
// Whether an awaited object is ready, from its latest state and from what the run knows beyond that.








/** How long a status that names no generation may still be about the previous spec. */
const SETTLING_MS = 5000;
/** How long a new object's controller gets for its first status: of a known family, and of a kind that may have none. */
const FIRST_STATUS_MS = { expected: 30_000, possible: 3000 };
/** Flagger looks at its workloads once a minute. */
const NOTICING_MS = 90_000;
const EVENT_DELAY_MS = 3000;
/** The reasons of the events by which a Job fails. */
const JOB_FAILURE = /BackoffLimitExceeded|DeadlineExceeded|PodFailurePolicy|FailedIndexes/;
async function verdictOn(target, state, turn) {
    const { id, manifest, baseline, intent } = target;
    const { object, isGone, unreadable } = state ?? {};
    if (unreadable?.is('forbidden') && target.wasUnreadable)
        return (0,model/* unchecked */.VJ)(`it may not be read: ${unreadable.message}`);
    if (unreadable !== undefined)
        return (0,model/* pending */.Ub)(`it cannot be read: ${unreadable.message}`);
    if ((0,kinds/* expires */.fg)(id, object ?? manifest?.object) && (isGone || (0,json/* dig */.rO)(object, 'metadata', 'deletionTimestamp')))
        return verdictOnExpired(target, object, turn.deadline);
    if (isGone)
        return (0,model/* failed */.gz)('it was deleted while we waited for it');
    if (object === undefined)
        return (0,model/* pending */.Ub)('not read yet');
    const overwrite = baseline && object !== baseline && intent && manifest && overwriteOf({ id, manifest }, intent, baseline, object);
    if (overwrite)
        return (0,model/* failed */.gz)(overwrite);
    const readiness = (0,readiness_readiness/* readinessOf */.c)(object, turn.rules);
    if (readiness.noStatus)
        return withoutStatus(target, readiness, turn);
    if ((0,kinds/* isType */.Xj)(id, 'Pod') && manifest?.hook && readiness === model/* READY */.yE && !hasEnded(object))
        return (0,model/* pending */.Ub)('the pod has not ended');
    const isUnbound = (0,kinds/* isType */.Xj)(id, 'PersistentVolumeClaim') && readiness.state === 'pending';
    if (isUnbound && (await awaitsConsumer(target, object, turn.lookups)))
        return model/* READY */.yE;
    return doubtAbout(readiness, target, object, turn) ?? readiness;
}
/** A Job or a Pod that has succeeded stays so, whatever becomes of it afterwards. */
function hasEnded(object) {
    const id = (0,identity/* idOf */.TH)(object);
    return (0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ)
        ? (0,kubernetes_live/* hasCondition */.ED)(object, 'Complete')
        : (0,kinds/* isType */.Xj)(id, 'Pod') && (0,json/* textAt */.$6)(object, 'status', 'phase') === 'Succeeded';
}
function withoutStatus({ id, cluster, change }, readiness, { ageMs, deadline }) {
    const { noStatus = 'possible' } = readiness;
    const isDue = change === 'created' || (change !== undefined && noStatus === 'expected');
    if (isDue && ageMs < FIRST_STATUS_MS[noStatus] && !deadline.hasPassed)
        return (0,model/* pending */.Ub)('no status yet');
    return noStatus === 'possible' && cluster.api.discovery.nearest(id)?.hasStatus === false ? model/* READY */.yE : readiness;
}
/** The verdict in place of `readiness`, if that may still be about the time before this run's change. */
function doubtAbout(readiness, target, object, { ageMs, deadline }) {
    const { id, baseline, change } = target;
    if (change === undefined || change === 'created' || readiness.state === 'pending')
        return undefined;
    if ((0,kinds/* isType */.Xj)(id, 'Deployment.apps')) {
        // A Deployment keeps the verdict on its last rollout until the next has made progress.
        const isOld = (0,json/* isEqual */.n4)((0,kubernetes_live/* conditionOf */.rI)(baseline, 'Progressing'), (0,kubernetes_live/* conditionOf */.rI)(object, 'Progressing'));
        return isOld && readiness.state === 'failed' ? (0,model/* pending */.Ub)(readiness.status) : undefined;
    }
    if (!(0,json/* isEqual */.n4)((0,json/* own */.ZV)(baseline, 'status'), (0,json/* own */.ZV)(object, 'status')))
        return undefined;
    if (change === 'its inputs' && !(0,kinds/* isBuiltIn */.qi)(id)) {
        const status = 'its controller has not acted on the change of its workload';
        return ageMs < NOTICING_MS && !deadline.hasPassed ? (0,model/* pending */.Ub)(status) : (0,model/* unchecked */.VJ)(status);
    }
    return readiness.lacksGeneration && ageMs < SETTLING_MS ? { ...model/* OUTDATED */.LJ, isSettling: true } : undefined;
}
/** A Job's TTL removes it whether it succeeded or failed. If its end was not seen, only its events can tell which. */
async function verdictOnExpired(target, last, deadline) {
    if (last !== undefined && ((0,kubernetes_live/* hasCondition */.ED)(last, 'Complete') || (0,kubernetes_live/* hasCondition */.ED)(last, 'Failed'))) {
        return (0,readiness_readiness/* readinessOf */.c)({ ...last, metadata: (0,json/* without */.FF)((0,json/* objectAt */.lJ)(last, 'metadata'), 'deletionTimestamp', 'generation') });
    }
    // Events are written a moment after what they tell of.
    for await (const attempt of deadline.within(EVENT_DELAY_MS).attempts()) {
        const events = await new cluster_lookups/* Lookups */.EF(deadline).eventsOf(target, [(0,kubernetes_live/* uidOf */.kz)(last ?? target.baseline)]);
        const failure = events?.find((event) => JOB_FAILURE.test((0,json/* textAt */.$6)(event, 'reason') ?? ''));
        if (failure)
            return (0,model/* failed */.gz)(`Failed, and removed by its TTL: ${(0,json/* textAt */.$6)(failure, 'reason')}: ${(0,json/* textAt */.$6)(failure, 'message')}`);
        if (events?.some((event) => (0,json/* own */.ZV)(event, 'reason') === 'Completed'))
            return model/* READY */.yE;
        if (events === undefined && attempt > 0)
            break;
    }
    return (0,model/* failed */.gz)('it is gone, and nothing says that it succeeded. Raise its ttlSecondsAfterFinished, or allow watching Jobs');
}
async function awaitsConsumer(target, claim, lookups) {
    if ((0,kubernetes_live/* annotationOf */.lW)(claim, 'volume.kubernetes.io/selected-node') || (0,json/* dig */.rO)(claim, 'metadata', 'deletionTimestamp'))
        return false;
    const classes = await lookups.list(target.cluster, { apiVersion: 'storage.k8s.io/v1', kind: 'StorageClass' });
    const chosen = classes?.find((each) => (0,identity/* idOf */.TH)(each).name === (0,json/* textAt */.$6)(claim, 'spec', 'storageClassName'));
    if (chosen !== undefined)
        return (0,json/* own */.ZV)(chosen, 'volumeBindingMode') === 'WaitForFirstConsumer';
    // A namespace's admin may not read storage classes.
    const events = await lookups.eventsOf(target, [(0,kubernetes_live/* uidOf */.kz)(claim)]);
    return events?.some((event) => (0,json/* own */.ZV)(event, 'reason') === 'WaitForFirstConsumer') ?? false;
}

;// CONCATENATED MODULE: ./src/cluster/deploy/wait.ts





/** Some verdicts change with time alone, or with lists that are not watched. */
const TICK_MS = 500;
const LOOKUP_INTERVAL_MS = 2500;
/** The events of a large rollout are judged together. */
const COALESCE_MS = 25;
/** Writing may have used up the time, and what is ready by now must still count. */
const MIN_WAIT_MS = 1000;
/**
 * Judges objects whenever they change, for any number of waits side by side. An object that was ready can become
 * pending again. The work for one event does not grow with the number of objects.
 */
class Waiter {
    rules;
    context;
    /** It grows whenever an object is found not to be ready that was, or that is new. */
    timesPending = 0;
    observer;
    standings = new Map();
    pending = new Set();
    waits = new Set();
    progress;
    judging;
    /** The waits that the present turn may end. */
    touched = new Set();
    latest;
    constructor(rules, context) {
        this.rules = rules;
        this.context = context;
        this.observer = new observer/* Observer */.n(context);
        this.progress = new progress/* WaitProgress */.re(context);
        this.latest = new time/* Deadline */.B2(0, context);
        this.judging = this.keepJudging().finally(() => this.waits.forEach((wait) => wait.end()));
        // A bug is thrown by the waits, which it ends.
        this.judging.catch(() => this.stop());
    }
    /** Judges `target` from now on, starting from `state`. It is watched once it has been seen pending. */
    add(target, state, deadline) {
        const standing = { ...target, startedAt: this.context.clock.elapsedMs(), waits: new Set(), deadline };
        this.standings.set(target, standing);
        if (deadline.remainingMs >= this.latest.remainingMs)
            this.latest = deadline;
        this.observer.tell(standing, state && { object: state });
    }
    /** As last seen. */
    verdictOn(target) {
        return this.standings.get(target)?.verdict;
    }
    objectOf(target) {
        const standing = this.standings.get(target);
        return standing && this.observer.stateOf(standing)?.object;
    }
    /** Reads those of `targets` again that are not watched. The next wait goes by what was read. */
    async refresh(targets) {
        const unwatched = this.standingsOf(targets).filter((standing) => !this.observer.isFollowed(standing) && !this.hasSucceeded(standing));
        await this.observer.read(unwatched);
    }
    /**
     * Ends when all are ready or unchecked at the same time, or when one has failed or run out of time. Gives those that
     * have. Once the waiter is stopped, it gives nothing.
     */
    async untilReady(targets, suffix) {
        const standings = this.standingsOf(targets);
        const open = new Set(standings.filter((standing) => standing.judged !== this.observer.stateOf(standing) || !isSettled(standing)));
        if (open.size > 0 && !this.observer.isStopped && !standings.some(({ failure }) => failure)) {
            await new Promise((end) => {
                const wait = { targets: standings, open, minimum: new time/* Deadline */.B2(MIN_WAIT_MS, this.context), suffix, end };
                this.waits.add(wait);
                for (const standing of standings)
                    standing.waits.add(wait);
            });
        }
        if (this.observer.isStopped)
            return void (await this.judging);
        return targets.flatMap((target) => {
            const status = this.standings.get(target)?.failure;
            return status === undefined ? [] : [{ target, status, object: this.objectOf(target) }];
        });
    }
    stop() {
        this.observer.stop();
    }
    standingsOf(targets) {
        return targets.flatMap((target) => this.standings.get(target) ?? []);
    }
    async keepJudging() {
        const { context, observer } = this;
        let tick = new time/* Deadline */.B2(TICK_MS, context);
        let [lookups, lookupsExpiry] = [new cluster_lookups/* Lookups */.EF(new time/* Deadline */.B2(0, context)), new time/* Deadline */.B2(LOOKUP_INTERVAL_MS, context)];
        while (!observer.isStopped) {
            const changed = await observer.changes(tick.remainingMs);
            const isTick = tick.hasPassed;
            if (isTick)
                tick = new time/* Deadline */.B2(TICK_MS, context);
            if (lookupsExpiry.hasPassed) {
                ;
                [lookups, lookupsExpiry] = [new cluster_lookups/* Lookups */.EF(new time/* Deadline */.B2(0, context)), new time/* Deadline */.B2(LOOKUP_INTERVAL_MS, context)];
                // The progress line does without its causes rather than hold up a verdict.
                this.progress.explain(this.named(), lookups).catch(() => { });
            }
            const due = [...new Set([...changed, ...(isTick ? this.pending : [])])];
            await Promise.all(due.map((standing) => this.judge(standing, lookups)));
            observer.follow(due.filter((standing) => this.pending.has(standing)));
            const hasEndedWaits = this.endWaits();
            if (this.waits.size > 0)
                this.tellProgress();
            if (!hasEndedWaits && !observer.isStopped)
                await tick.pause(COALESCE_MS);
        }
    }
    async judge(standing, lookups) {
        const { rules, context } = this;
        const { deadline, waits } = standing;
        const observation = this.observer.stateOf(standing);
        if (standing.failure === undefined && !this.hasSucceeded(standing)) {
            const turn = { rules, lookups, deadline, ageMs: context.clock.elapsedMs() - standing.startedAt };
            standing.verdict = await verdictOn(standing, observation, turn);
            const { state, status, isSettling } = standing.verdict;
            const isLate = deadline.hasPassed && !isSettling && [...waits].some(({ minimum }) => minimum.hasPassed);
            if (state === 'failed')
                standing.failure = status;
            else if (state === 'pending' && isLate)
                standing.failure = `${status}, after ${deadline}`;
        }
        standing.judged = observation;
        if (isSettled(standing) || standing.failure !== undefined)
            this.pending.delete(standing);
        else if (!this.pending.has(standing)) {
            this.pending.add(standing);
            this.timesPending++;
        }
        // Should it fall back, as when it is scaled up, it has for as long as the run goes on.
        if (isSettled(standing))
            standing.deadline = this.latest;
        for (const wait of waits) {
            if (isSettled(standing))
                wait.open.delete(standing);
            else
                wait.open.add(standing);
            if (wait.open.size === 0 || standing.failure !== undefined)
                this.touched.add(wait);
        }
    }
    hasSucceeded(standing) {
        return standing.verdict?.state === 'ready' && hasEnded(this.observer.stateOf(standing)?.object ?? {});
    }
    endWaits() {
        const over = [...this.touched].filter(({ open }) => open.size === 0 || [...open].some(({ failure }) => failure));
        this.touched.clear();
        for (const wait of over) {
            this.waits.delete(wait);
            for (const standing of wait.targets)
                standing.waits.delete(wait);
            wait.end();
        }
        return over.length > 0;
    }
    /** The first few pending objects that somebody waits for. */
    named() {
        const named = [];
        for (const target of this.pending) {
            if (named.length === progress/* MAX_NAMED */.vW)
                break;
            const object = this.observer.stateOf(target)?.object;
            if (target.waits.size > 0)
                named.push({ target, status: target.verdict?.status ?? '', object });
        }
        return named;
    }
    tellProgress() {
        const named = this.named();
        const suffix = named.flatMap(({ target }) => [...target.waits]).find((wait) => wait.suffix)?.suffix;
        if (named.length > 0)
            this.progress.tell(named, named.length < progress/* MAX_NAMED */.vW ? named.length : this.pending.size, suffix);
    }
}
function isSettled({ verdict, failure }) {
    return failure === undefined && (verdict?.state === 'ready' || verdict?.state === 'unchecked');
}

;// CONCATENATED MODULE: ./src/cluster/deploy/rollback.ts

















const STOPPED = { message: 'The rollback was stopped before the restored objects were seen to be ready' };
/** Gives the objects that the run updated their earlier state back, and waits for them. It never deletes. */
async function rollBack(plan, journal, rules, context) {
    const deadline = new time/* Deadline */.B2(context.timeoutMs, context);
    const mayHaveChanged = (entry) => journal.isDone(entry) || journal.resultOf(entry)?.isUncertain === true;
    const touched = plan.filter(send/* isWritable */.n).filter((entry) => entry.hook === undefined && mayHaveChanged(entry));
    for (const entry of touched) {
        const reason = reasonToLeave(entry);
        if (reason !== undefined)
            journal.note(entry, `not rolled back: ${reason}`);
    }
    const due = touched.filter((entry) => entry.action === 'update' && reasonToLeave(entry) === undefined);
    const errors = [];
    const restored = new Map();
    const waiter = new Waiter(rules, context);
    const restoreOne = async (entry) => {
        const { id, cluster, manifest } = entry;
        const result = await restore(entry, journal, deadline);
        if (typeof result === 'string')
            return journal.note(entry, `not rolled back: ${result}`);
        if (result instanceof api_errors/* ApiError */.hD)
            return void errors.push((0,refusal/* problemOf */.Zw)(entry, `it was not rolled back: ${result.message}`));
        journal.record(entry, { ...journal.resultOf(entry), result: 'rolled-back', object: result });
        const awaited = { id, cluster, manifest, baseline: result, change: 'updated' };
        const { timeoutMs } = manifest.file.set.deploy;
        waiter.add(awaited, result, timeoutMs === undefined ? deadline : new time/* Deadline */.B2(timeoutMs, context));
        restored.set(awaited, entry);
    };
    try {
        for (const phase of (0,order/* byPhase */.bq)(due)) {
            context.log.progress(`Rolling back ${(0,progress/* countKinds */.xb)(phase)}`);
            await Promise.all(phase.map(restoreOne));
        }
        const unready = await waiter.untilReady([...restored.keys()]);
        for (const [awaited, entry] of restored)
            journal.recordReadiness(entry, waiter.verdictOn(awaited)?.state ?? 'pending');
        const diagnoser = new diagnosis/* Diagnoser */.l(context);
        const failures = await Promise.all((unready ?? []).map((pending) => diagnoser.diagnose(pending)));
        return { errors: unready === undefined && restored.size > 0 ? [...errors, STOPPED] : errors, failures };
    }
    finally {
        waiter.stop();
    }
}
function reasonToLeave(entry) {
    const { id, action } = entry;
    if (action === 'recreate')
        return 'it was created anew';
    if (action === 'unknown')
        return 'its earlier state could not be read';
    if (action !== 'update')
        return undefined;
    if (!(0,plan_entry/* isWaitedFor */.sx)(entry))
        return 'its set has "wait: false"';
    return (0,kinds/* holdsData */.VU)(id) || (0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ) ? `a ${id.kind} never is` : undefined;
}
/** Undoes our write alone, so that what others have set since stays. Gives the object, or why it is left as it is. */
async function restore(entry, journal, deadline) {
    const { id, cluster, intent } = entry;
    const { object: answer, previous } = journal.resultOf(entry) ?? {};
    if (previous === undefined)
        return 'it did not exist just before the write';
    const live = await cluster.api.get(id, { deadline });
    if (live === undefined || live instanceof api_errors/* ApiError */.hD)
        return live ?? 'it has been deleted';
    if ((0,kubernetes_live/* uidOf */.kz)(live) !== (0,kubernetes_live/* uidOf */.kz)(previous))
        return 'someone else has replaced it with a new object';
    // Without an answer to our write, only the live object tells what it has done.
    const written = answer ?? live;
    const overwrite = overwriteOf(entry, intent, written, live);
    if (overwrite !== undefined)
        return overwrite;
    const restorable = (object) => contentOf((0,kept_fields/* keepingLive */.K)(object, live, intent.policy.kept), object);
    const patch = (0,merge_patch/* createMergePatch */.v)(restorable(written), restorable(previous));
    if (answer === undefined && Object.keys(patch).length === 0)
        return 'the write did not reach it';
    const undone = await cluster.api.patch(id, patch, { deadline });
    if (undone instanceof api_errors/* ApiError */.hD)
        return undone;
    if (!(0,compare/* sameContent */.Cm)((0,json/* objectAt */.lJ)((0,merge_patch/* applyMergePatch */.f)(undone, patch)), undone)) {
        return new api_errors/* ApiError */.hD('refused', 'the server took the earlier values, but does not hold them');
    }
    if ((0,ownership/* managersOf */.iC)(previous).length === 0)
        return undone;
    // The patch has made us the manager of what it changed, and the next server-side apply would conflict with that.
    const ofSubresources = (0,json/* listAt */.gT)(undone, 'metadata', 'managedFields').filter((manager) => (0,json/* own */.ZV)(manager, 'subresource'));
    const managedFields = [...(0,ownership/* managersOf */.iC)(previous), ...ofSubresources];
    const handedBack = await cluster.api.patch(id, { metadata: { managedFields } }, { deadline });
    if (!(handedBack instanceof api_errors/* ApiError */.hD))
        return handedBack;
    journal.note(entry, `its field managers were not restored: ${handedBack.message}`);
    return undone;
}
/** What a rollback restores: the object without the server's bookkeeping, but with the record of `recorded`. */
function contentOf(object, recorded) {
    const content = (0,kubernetes_live/* withoutBookkeeping */.Pr)(object);
    const [metadata, record] = [(0,json/* objectAt */.lJ)(content, 'metadata'), (0,kubernetes_live/* annotationOf */.lW)(recorded, kubernetes_live/* LAST_APPLIED */.jS)];
    // With both maps always there, the patch never removes one whole, and with it the keys that others have added.
    const annotations = { ...(0,json/* objectAt */.lJ)(metadata, 'annotations'), ...(record !== undefined && { [kubernetes_live/* LAST_APPLIED */.jS]: record }) };
    return {
        ...(0,json/* without */.FF)(content, 'apiVersion'),
        metadata: { ...metadata, annotations, labels: (0,json/* objectAt */.lJ)(metadata, 'labels') },
    };
}

// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(2112);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(9596);
;// CONCATENATED MODULE: ./src/cluster/deploy/hooks.ts




/** Runs one set's hooks one at a time, and gives whether all succeeded. */
async function runHooks(hooks, runner, context) {
    const succeeded = [];
    for (const hook of inHookOrder(hooks)) {
        const hasSucceeded = await runner.run(hook);
        if (hasSucceeded === false)
            await cleanUp([hook], 'hook-failed', runner, context);
        if (!hasSucceeded)
            break;
        succeeded.push(hook);
    }
    // A later hook may need an earlier one, such as its account, so none goes before all have run.
    await cleanUp(succeeded.toReversed(), 'hook-succeeded', runner, context);
    return succeeded.length === hooks.length;
}
/** By weight, then name. Of namesakes, what a Job needs comes before it. */
function inHookOrder(hooks) {
    const weightOf = ({ manifest }) => manifest?.hook?.weight ?? 0;
    const rankOf = ({ id }) => ((0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ, 'Pod') ? 2 : id.kind.endsWith('Binding') ? 1 : 0);
    return hooks.toSorted((a, b) => weightOf(a) - weightOf(b) || (0,bytes/* compareBytes */.Xo)(a.id.name, b.id.name) || rankOf(a) - rankOf(b));
}
async function cleanUp(hooks, policy, { journal, deadline }, { warn }) {
    for (const hook of hooks) {
        const { id, cluster, manifest } = hook;
        const object = journal.resultOf(hook)?.object;
        if (object === undefined || (0,kinds/* holdsData */.VU)(id) || !manifest?.hook?.deletePolicies.includes(policy))
            continue;
        const error = await cluster.api.delete((0,identity/* idOf */.TH)(object), { deadline }, { preconditions: { uid: (0,kubernetes_live/* uidOf */.kz)(object) } });
        if (error === undefined || error.is('not-sent'))
            continue;
        const message = `The hook ${(0,identity/* describeId */.p4)(id)} could not be deleted: ${error.message}`;
        warn({ message, at: manifest.at, set: manifest.set, severity: 'notice' });
    }
}

// EXTERNAL MODULE: ./src/cluster/deploy/writer.ts + 1 modules
var deploy_writer = __webpack_require__(9797);
;// CONCATENATED MODULE: ./src/cluster/deploy/group.ts





/** Writes sets that start together. They share the phases, and each finishes as soon as nothing of its own is left. */
async function writeGroup(group, host, context) {
    const { journal, monitor } = host;
    const passed = await Promise.all(group.map((start) => runHooksOf(start, 'before', host, context)));
    const going = group.filter((_, index) => passed[index]);
    const objectsOf = ({ set }) => set.due.filter(({ hook }) => hook === undefined);
    const isWritten = (start) => journal.areWritten(objectsOf(start));
    const latest = group.reduce((most, start) => (start.deadline.remainingMs > most.deadline.remainingMs ? start : most));
    const writer = new deploy_writer/* Writer */.A(journal, latest.deadline, context, host.isCalledOff);
    const ownSets = new Set(group.map(({ set }) => set.name));
    await writer.write(going.flatMap(objectsOf), ({ manifest }) => manifest !== undefined && !ownSets.has(manifest.set) && host.isUnfinished(manifest.set));
    if (writer.hasFailed)
        monitor.takeBlame();
    const blocked = [];
    const conclude = async (start) => {
        // A Job that its TTL removes may be gone by the time that it is waited for.
        const brief = objectsOf(start).filter((entry) => (0,kinds/* expires */.fg)(entry.id, entry.manifest?.object) && journal.isDone(entry));
        monitor.follow(brief, start.deadline);
        // An object that a webhook blocks may need the very hook that comes next, which gives that webhook its certificate.
        const hasPassed = (isWritten(start) || !writer.hasFailed) && (await runHooksOf(start, 'after', host, context));
        if (hasPassed && !isWritten(start))
            blocked.push(start);
        else
            start.finish(hasPassed);
    };
    await Promise.all(going.map(conclude));
    await writer.unblock(going.flatMap(objectsOf), () => host.hasMoreThan(blocked.map(({ set }) => set)));
    if (writer.hasFailed)
        monitor.takeBlame();
    for (const start of blocked)
        start.finish(isWritten(start));
}
async function runHooksOf({ set, deadline }, time, host, context) {
    const { journal, monitor } = host;
    const hooks = set.due.filter(({ hook }) => hook === time);
    if (hooks.length === 0)
        return true;
    if (time === 'after' && host.hooksWait) {
        const inPlace = set.objects.filter((entry) => (0,plan_entry/* isWaitedFor */.sx)(entry) && journal.areWritten([entry]));
        monitor.follow(inPlace, deadline);
        if (!(await monitor.untilReady(inPlace)))
            return false;
    }
    const writer = new deploy_writer/* Writer */.A(journal, deadline, context, host.isCalledOff);
    const run = async (hook) => {
        if (host.isCalledOff())
            return undefined;
        context.log.progress(`Running the hook ${(0,identity/* describeId */.p4)(hook.id)}`);
        await writer.write([hook]);
        await writer.unblock([hook]);
        if (writer.hasFailed)
            monitor.takeBlame();
        if (!journal.isDone(hook) || !(0,kinds/* isType */.Xj)(hook.id, kinds/* JOB */.cJ, 'Pod', kinds/* CRD */.mm))
            return journal.isDone(hook);
        monitor.follow([hook], deadline);
        return monitor.untilReady([hook]);
    };
    return runHooks(hooks, { journal, deadline, run }, context);
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conditions.ts
var conditions = __webpack_require__(1889);
// EXTERNAL MODULE: ./src/kubernetes/readiness/vocabulary.ts
var vocabulary = __webpack_require__(9903);
;// CONCATENATED MODULE: ./src/kubernetes/readiness/suggestion.ts




/** A word that needs no escapes in CEL or YAML. Longer texts are messages, which make poor rules. */
const WORD = /^[A-Za-z][\w ./-]{0,62}$/;
const IDENTIFIER = /^[A-Za-z_]\w*$/;
const RESERVED = /^(true|false|null|in|as|break|const|continue|else|for|function|if|import|let|loop|package|namespace|return|var|void|while|constructor|prototype)$/;
const TELLING_KEY = /phase|state|status|health|ready|stage|result/i;
/** An entry for the cluster file's `ready`, as a YAML map on one line. It takes the present status for the good one. */
function suggestedRule(object) {
    const { apiVersion, kind } = (0,identity/* idOf */.TH)(object);
    return `{ apiVersion: ${scalar(apiVersion)}, kind: ${scalar(kind)}, current: "${suggestedExpression(object)}" }`;
}
function suggestedExpression(object) {
    const fields = comparisonsIn((0,json/* objectAt */.lJ)(object, 'status'), 'status', 2);
    const candidates = new conditions/* Conditions */.Xo(object).all.filter(({ type }) => {
        return WORD.test(type) && !['broken', 'busy', 'paused'].includes((0,vocabulary/* meaningOfCondition */.c)(type) ?? '');
    });
    const condition = candidates.find(({ value }) => value) ?? candidates[0];
    return (fields.find(({ path }) => TELLING_KEY.test(path.slice('status'.length)))?.text ??
        (condition && `status.conditions.exists(c, c.type == '${condition.type}' && c.status == 'True')`) ??
        fields[0]?.text ??
        "status.phase == 'Ready'");
}
/** A comparison for each word and boolean in a map, the shallowest first. */
function comparisonsIn(map, parent, depth) {
    const entries = Object.entries(map)
        .filter(([key]) => WORD.test(key))
        .map(([key, value]) => {
        return [IDENTIFIER.test(key) && !RESERVED.test(key) ? `${parent}.${key}` : `${parent}['${key}']`, value];
    });
    const own = entries.flatMap(([path, value]) => {
        if (typeof value === 'boolean')
            return [{ path, text: `${path} == ${value}` }];
        return typeof value === 'string' && WORD.test(value) ? [{ path, text: `${path} == '${value}'` }] : [];
    });
    if (depth === 1)
        return own;
    return [...own, ...entries.flatMap(([path, value]) => ((0,json/* isObject */.Gv)(value) ? comparisonsIn(value, path, depth - 1) : []))];
}
/** YAML reads a plain `On` or `Null` as something other than text. */
function scalar(text) {
    const isPlain = /^[A-Za-z][\w./-]*$/.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text);
    return isPlain ? text : JSON.stringify(text);
}

;// CONCATENATED MODULE: ./src/cluster/deploy/last-seen.ts




/** Enters in the journal how each entry was last seen, and says once for each kind why it could not be checked. */
function recordReadiness(entries, monitor, journal, warn) {
    const unexplained = [];
    for (const entry of entries) {
        const { state, status, awaitsPerson } = monitor.verdictOn(entry);
        journal.recordReadiness(entry, state);
        if (state === 'pending' && journal.isDone(entry) && !monitor.hasFailed(entry))
            journal.note(entry, 'not waited for');
        if (state !== 'unchecked' || !monitor.isFollowed(entry))
            continue;
        journal.note(entry, awaitsPerson ? status : `readiness not checked: ${status}`);
        if (!awaitsPerson)
            unexplained.push(entry);
    }
    for (const [entry, ...others] of (0,collections/* groupBy */.$)(unexplained, ({ id }) => (0,identity/* typeOf */.QP)(id)).values()) {
        if (entry === undefined)
            continue;
        const object = monitor.objectOf(entry);
        const more = others.length > 0 ? ` and ${others.length} more of its kind` : '';
        warn({
            message: `The readiness of ${(0,identity/* describeId */.p4)(entry.id)}${more} was not checked: ${monitor.verdictOn(entry).status}`,
            at: entry.manifest?.at,
            set: entry.manifest?.set,
            hint: object === undefined || (0,kinds/* isBuiltIn */.qi)(entry.id)
                ? undefined
                : `To wait for it, start from this rule in the cluster file (see docs/readiness.md):\nready:\n  - ${suggestedRule(object)}`,
            severity: 'notice',
        });
    }
}

// EXTERNAL MODULE: ./src/kubernetes/references.ts
var kubernetes_references = __webpack_require__(5068);
;// CONCATENATED MODULE: ./src/cluster/deploy/awaited.ts




/** Controllers of these kinds act on a change of the workload that this field of their `spec` names. */
const WORKLOAD_FIELDS = new Map([
    ['Canary.flagger.app', 'targetRef'],
    ['Rollout.argoproj.io', 'workloadRef'],
]);
/** Tells of each entry what a deploy has changed of it, or of what it reads. */
class Effects {
    journal;
    byName;
    constructor(plan, journal) {
        this.journal = journal;
        this.byName = (0,collections/* groupBy */.$)(plan, ({ id }) => `${id.kind}/${id.namespace}/${id.name}`);
    }
    awaitedFor(entry) {
        const { cluster, manifest, intent, action, live } = entry;
        const { object: written, previous } = this.journal.resultOf(entry) ?? {};
        const ownChange = !this.hasChanged(entry) ? undefined : previous === undefined ? 'created' : 'updated';
        // Its inputs may be in a set that is written later.
        const getsNewInputs = ownChange !== 'created' && this.inputsOf(entry).length > 0;
        return {
            // The server's answer has the name that it made up.
            id: written === undefined ? entry.id : (0,identity/* idOf */.TH)(written),
            cluster,
            manifest,
            intent,
            baseline: written ?? live,
            change: getsNewInputs ? 'its inputs' : ownChange,
            wasUnreadable: action === 'unknown' || (0,identity/* hasGeneratedName */.HO)(manifest?.object ?? {}),
        };
    }
    /** Whether the run has changed neither the object nor its configuration. */
    leavesAlone(entry) {
        return ![entry, ...this.inputsOf(entry)].some((changed) => this.hasChanged(changed));
    }
    hasChanged(entry) {
        return entry.action !== 'unchanged' && this.journal.resultOf(entry) !== undefined;
    }
    /** What the plan changes of a workload's configuration, or of the pods that a custom resource rolls out. */
    inputsOf({ id, manifest }) {
        const changing = (kind, name) => this.byName.get(`${kind}/${id.namespace}/${name}`)?.filter(({ action }) => action !== 'unchanged') ?? [];
        const field = WORKLOAD_FIELDS.get((0,identity/* typeOf */.QP)(id));
        if (field === undefined)
            return (0,kubernetes_references/* referencesOf */.CL)(manifest?.object ?? {}).flatMap(({ kind, name }) => changing(kind, name));
        const reference = (0,json/* dig */.rO)(manifest?.object, 'spec', field);
        return changing((0,json/* textAt */.$6)(reference, 'kind'), (0,json/* textAt */.$6)(reference, 'name')).filter(({ live, after }) => !(0,json/* isEqual */.n4)((0,json/* dig */.rO)(live, 'spec', 'template'), (0,json/* dig */.rO)(after, 'spec', 'template')));
    }
}

;// CONCATENATED MODULE: ./src/cluster/deploy/held-back.ts


/** Names the objects that a workload's pods need, and that `needs` holds back until that very workload is ready. */
function deadlocksOf({ id, manifest }, heldBack) {
    const references = (0,kubernetes_references/* referencesOf */.CL)(manifest?.object ?? {}).filter(({ isOptional }) => !isOptional);
    const needed = new Set(references.map(({ kind, name }) => `${kind}/${name}`));
    return heldBack
        .filter((other) => other.id.namespace === id.namespace && needed.has(`${other.id.kind}/${other.id.name}`))
        .map((other) => `It uses ${(0,identity/* describeId */.p4)(other.id)} of set "${other.manifest?.set}", which "needs" holds back until it is ready. Move that object to an earlier set.`);
}

;// CONCATENATED MODULE: ./src/cluster/deploy/monitor.ts








/** What the plan read still counts for this long. An object that was left alone is read again after a longer deploy. */
const FRESH_MS = 1000;
const BYSTANDER = 'It was failing before this run, which changed neither it nor its configuration.';
/** Waits for the entries of a plan, and keeps why they failed and whether the deploy is to blame. */
class Monitor {
    plan;
    journal;
    rules;
    context;
    /** Resolves at the first failure that the deploy may have caused. */
    blame;
    isBlamed = false;
    waiter;
    effects;
    awaited = new Map();
    diagnoses = new Map();
    fresh;
    diagnoser;
    resolveBlame = () => { };
    constructor(plan, journal, rules, context) {
        this.plan = plan;
        this.journal = journal;
        this.rules = rules;
        this.context = context;
        this.waiter = new Waiter(rules, context);
        this.effects = new Effects(plan, journal);
        this.diagnoser = new diagnosis/* Diagnoser */.l(context);
        this.fresh = new time/* Deadline */.B2(FRESH_MS, context);
        this.blame = new Promise((resolve) => (this.resolveBlame = resolve));
    }
    /** For a failure that is not about readiness, such as a write that was refused. */
    takeBlame() {
        this.isBlamed = true;
        this.resolveBlame();
    }
    /** Starts to judge entries that are written or need no write, so that no state is missed until the wait. */
    follow(entries, deadline) {
        for (const entry of entries.filter((each) => !this.awaited.has(each))) {
            const awaited = this.effects.awaitedFor(entry);
            this.awaited.set(entry, awaited);
            // What was not ready for the plan is read again, as this run may have mended it.
            const isKnown = this.journal.isDone(entry) || !this.wasFailing(entry);
            this.waiter.add(awaited, isKnown ? awaited.baseline : undefined, deadline);
        }
    }
    /**
     * Whether all of `entries`, which are followed, become ready. Nothing, if the wait is stopped. An object that fails
     * through no fault of the deploy's does not end the wait for the others. `heldBack` is what waits for them.
     */
    async untilReady(entries, heldBack = []) {
        const sets = [...new Set(heldBack.map(({ manifest }) => manifest?.set))];
        const suffix = sets.length > 0 ? ` ("needs" holds back ${sets.length > 3 ? `${sets.length} sets` : sets.join(', ')})` : undefined;
        const open = new Map(entries.map((entry) => [this.awaited.get(entry), entry]));
        for (;;) {
            const failures = await this.waiter.untilReady([...open.keys()], suffix);
            if (failures === undefined)
                return undefined;
            if (failures.length === 0)
                return open.size === entries.length;
            const failed = new Map(failures.map((failure) => [open.get(failure.target), failure]));
            await this.diagnose(failed, heldBack);
            if ([...failed.keys()].some((entry) => !this.isBystander(entry)))
                return false;
            for (const { target } of failures)
                open.delete(target);
        }
    }
    /** Until `entries`, which have each been ready, are so at one time. One may fall back while another is waited for. */
    async confirm(entries, deadline) {
        for (let timesPending = -1; timesPending !== this.waiter.timesPending && !this.isBlamed;) {
            timesPending = this.waiter.timesPending;
            const due = entries.filter((entry) => this.journal.isDone(entry) || this.fresh.hasPassed);
            await this.waiter.refresh(due.flatMap((entry) => this.awaited.get(entry) ?? []));
            if (!(await this.untilReady(entries)) || deadline.hasPassed)
                return;
        }
    }
    /** How an entry was last seen. */
    verdictOn(entry) {
        const awaited = this.awaited.get(entry);
        if (awaited !== undefined)
            return this.waiter.verdictOn(awaited) ?? (0,model/* pending */.Ub)('not read yet');
        if (this.journal.resultOf(entry)?.result === 'failed')
            return (0,model/* failed */.gz)('it was not written');
        return entry.write || entry.live === undefined ? (0,model/* pending */.Ub)('not waited for') : (0,readiness_readiness/* readinessOf */.c)(entry.live, this.rules);
    }
    objectOf(entry) {
        const awaited = this.awaited.get(entry);
        return awaited && this.waiter.objectOf(awaited);
    }
    isFollowed(entry) {
        return this.awaited.has(entry);
    }
    hasFailed(entry) {
        return this.diagnoses.has(entry);
    }
    /** In the order of the plan. */
    failures() {
        return Promise.all(this.plan.flatMap((entry) => this.diagnoses.get(entry) ?? []));
    }
    stop() {
        this.waiter.stop();
    }
    async diagnose(failed, heldBack) {
        const news = [...failed].filter(([entry]) => !this.diagnoses.has(entry));
        const missing = heldBack.filter(({ action }) => action === 'create');
        for (const [entry, pending] of news) {
            const more = [...deadlocksOf(entry, missing), ...(this.isBystander(entry) ? [BYSTANDER] : [])];
            this.diagnoses.set(entry, this.diagnoser.diagnose(pending, more));
        }
        const counts = (entry) => !this.isBystander(entry) && (entry.hook !== undefined || (0,plan_entry/* isWaitedFor */.sx)(entry));
        if (news.some(([entry]) => counts(entry)))
            this.takeBlame();
        await Promise.all(news.map(([entry]) => this.diagnoses.get(entry)));
    }
    isBystander(entry) {
        return this.wasFailing(entry) && this.effects.leavesAlone(entry);
    }
    wasFailing({ live }) {
        return live !== undefined && ['pending', 'failed'].includes((0,readiness_readiness/* readinessOf */.c)(live, this.rules).state);
    }
}

;// CONCATENATED MODULE: ./src/cluster/deploy/set-plans.ts


function setPlansOf(entries, sets) {
    const entriesOf = (0,collections/* groupBy */.$)(entries, ({ manifest }) => manifest?.set);
    const plans = new Map();
    for (const [name, namesakes] of (0,collections/* groupBy */.$)(sets, (set) => set.name)) {
        const own = entriesOf.get(name) ?? [];
        const timeouts = namesakes.flatMap(({ deploy }) => deploy.timeoutMs ?? []);
        plans.set(name, {
            name,
            needs: [...new Set(namesakes.flatMap(({ needs }) => needs))].filter((need) => need !== name),
            timeoutMs: timeouts.length > 0 ? Math.max(...timeouts) : undefined,
            objects: own.filter(({ hook }) => hook === undefined),
            due: own.filter((entry) => entry.write && (entry.hook !== undefined || !(0,order/* isDefinition */.gN)(entry))),
            holdsBack: [],
        });
    }
    const wanted = new Set([...plans.values()].filter(({ due }) => due.length > 0));
    for (const plan of wanted) {
        for (const needed of plan.needs.flatMap((name) => plans.get(name) ?? [])) {
            needed.holdsBack.push(plan);
            wanted.add(needed);
        }
    }
    return plans;
}

;// CONCATENATED MODULE: ./src/cluster/deploy/rollout.ts












/** The API server loads admission policies once a second, and no status tells when one is in force. */
const POLICY_DELAY_MS = 2000;
/** Each group of sets costs a kubectl for each phase, so sets that may start this soon after another group join the next. */
const GATHERING_MS = 500;
/** After a failure, the other sets get this long to show that they are ready. */
const GRACE_MS = 10_000;
/** Writes each set as soon as the sets that it needs are ready, and waits for all. */
class Rollout {
    journal;
    settings;
    context;
    monitor;
    /** Why sets were not written, where the journal does not say. */
    errors = [];
    /** The run's time, from its first write. */
    deadline;
    entries;
    sets;
    deadlines = new Map();
    writing = new Map();
    unfinished = new Set();
    written = new Set();
    /** By the names in a `needs`, whether those sets became ready. */
    gates = new Map();
    closing;
    groups = [];
    gathered = [];
    lastGroup = Promise.resolve();
    bug;
    constructor(plan, journal, settings, context) {
        this.journal = journal;
        this.settings = settings;
        this.context = context;
        this.entries = plan.filter(({ manifest }) => !manifest?.args.dryRun);
        this.sets = setPlansOf(this.entries, settings.sets);
        this.deadline = new time/* Deadline */.B2(context.timeoutMs, context);
        this.closing = (0,cleanup/* controllerUnder */.R0)(context.signal);
        this.monitor = new Monitor(this.entries, journal, settings.rules, context);
        if (settings.stopsAtFailure)
            void this.monitor.blame.then(() => this.monitor.stop());
    }
    /** The sets of which all is written and not rolled back, and ready if it is waited for. */
    get succeeded() {
        const isGood = (entry) => this.journal.resultOf(entry)?.result !== 'rolled-back' &&
            !this.monitor.hasFailed(entry) &&
            (!this.counts(entry) || ['ready', 'unchecked'].includes(this.monitor.verdictOn(entry).state));
        return new Set([...this.written].filter(({ objects }) => objects.every(isGood)).map(({ name }) => name));
    }
    async write() {
        const { journal, monitor, deadline } = this;
        // The definitions of every set go first: one that `needs` another may well hold the namespace of both.
        const definitions = this.entries.filter((entry) => entry.write && entry.hook === undefined && (0,order/* isDefinition */.gN)(entry));
        const writer = new deploy_writer/* Writer */.A(journal, deadline, this.context, this.isCalledOff);
        await writer.write(definitions.filter((entry) => journal.resultOf(entry) === undefined));
        if (writer.hasFailed)
            return monitor.takeBlame();
        const crds = definitions.filter((entry) => (0,kinds/* isType */.Xj)(entry.id, kinds/* CRD */.mm) && journal.isDone(entry));
        monitor.follow(crds, deadline);
        if (!(await monitor.untilReady(crds)))
            return;
        // One that is blocked is tried beside the sets, which may mend the webhook that blocks it.
        const defined = writer.unblock(definitions).then(() => (writer.hasFailed ? monitor.takeBlame() : undefined));
        for (const set of this.sets.values()) {
            this.unfinished.add(set);
            this.writing.set(set, this.writeSet(set, defined).finally(() => this.unfinished.delete(set)));
        }
        await (0,parallel/* settleBoth */.FE)(defined, Promise.all(this.writing.values()));
        await Promise.all(this.groups);
        if (this.bug !== undefined)
            throw this.bug;
    }
    /** Until all that is written is ready at one time, and still holds what this run wrote. */
    async waitForAll() {
        const { monitor } = this;
        const sets = [...this.written].map(({ objects }) => objects.filter(plan_entry/* isWaitedFor */.sx));
        const grace = monitor.blame.then(() => this.pause(GRACE_MS, this.closing.signal));
        const outcomes = await Promise.race([Promise.all(sets.map((objects) => monitor.untilReady(objects))), grace]);
        await monitor.confirm(sets.filter((_, index) => outcomes?.[index]).flat(), this.deadline);
    }
    /** Ends the watches, and enters in the journal how each object was last seen. */
    close() {
        const { monitor } = this;
        monitor.stop();
        this.closing.abort();
        const counted = this.entries.filter((entry) => this.counts(entry) && (entry.hook === undefined || monitor.isFollowed(entry)));
        recordReadiness(counted, monitor, this.journal, this.context.warn);
    }
    counts(entry) {
        return this.settings.waits && (0,plan_entry/* isWaitedFor */.sx)(entry);
    }
    isCalledOff = () => this.context.signal.aborted || (this.settings.stopsAtFailure && this.monitor.isBlamed);
    async writeSet(set, defined) {
        const { monitor, journal } = this;
        const isNeeded = set.holdsBack.length > 0;
        if (((isNeeded || set.due.length > 0) && !(await this.gateFor(set))) || this.isCalledOff())
            return false;
        const deadline = this.deadlineOf(set);
        if (set.due.length > 0 && !(await new Promise((finish) => this.gather({ set, deadline, finish }))))
            return false;
        if (!journal.areWritten(set.objects))
            await defined;
        if (!journal.areWritten(set.objects))
            return false;
        this.written.add(set);
        const counted = set.objects.filter((entry) => this.counts(entry));
        monitor.follow(isNeeded ? set.objects : counted, deadline);
        // A rollback is not put off until the last set is written. The final wait throws what this one would.
        if (this.settings.stopsAtFailure)
            monitor.untilReady(counted).catch(() => { });
        const isPolicy = ({ id }) => (0,kinds/* isBuiltIn */.qi)(id) && id.kind.includes('AdmissionPolicy');
        if (isNeeded && set.due.some(isPolicy))
            await deadline.pause(POLICY_DELAY_MS);
        return true;
    }
    /** Whether the sets that `set` needs become ready. The sets of a group often need the same, and share the wait. */
    gateFor(set) {
        const pass = async () => {
            const needed = this.neededBy(set);
            const heldBack = [...new Set(needed.flatMap(({ holdsBack }) => holdsBack))].flatMap(({ due }) => due);
            const written = await Promise.all(needed.map((other) => this.writing.get(other)));
            return (written.every(Boolean) &&
                (await this.monitor.untilReady(needed.flatMap(({ objects }) => objects), heldBack)) === true);
        };
        // It starts a moment later, when every set has its place in `writing`.
        const gate = this.gates.get(String(set.needs)) ?? Promise.resolve().then(pass);
        this.gates.set(String(set.needs), gate);
        return gate;
    }
    neededBy({ needs }) {
        return needs.flatMap((name) => this.sets.get(name) ?? []);
    }
    /** A set's own time starts with the set. So does the run's for a set that had to wait for such a one. */
    deadlineOf(set) {
        const startsAnew = set.timeoutMs !== undefined || this.neededBy(set).some((other) => this.deadlines.has(other));
        if (startsAnew)
            this.deadlines.set(set, new time/* Deadline */.B2(set.timeoutMs ?? this.context.timeoutMs, this.context));
        return this.deadlines.get(set) ?? this.deadline;
    }
    gather(start) {
        if (this.gathered.push(start) > 1)
            return;
        this.lastGroup = this.lastGroup.then(async () => {
            // The sets whose gates open in the same turn belong together.
            await this.pause(0, this.closing.signal);
            const [first = start, ...others] = this.gathered.splice(0);
            const underWay = (0,cleanup/* controllerUnder */.R0)(this.closing.signal);
            this.groups.push(this.writeTogether([first, ...others]).finally(() => underWay.abort()));
            await this.pause(GATHERING_MS, underWay.signal);
        });
    }
    async writeTogether(group) {
        const { journal, monitor, isCalledOff, unfinished } = this;
        const hasMoreThan = (sets) => unfinished.size > sets.length && sets.every(({ holdsBack }) => holdsBack.length === 0);
        const isUnfinished = (name) => [...unfinished].some((set) => set.name === name);
        try {
            await writeGroup(group, { journal, monitor, isCalledOff, isUnfinished, hasMoreThan, hooksWait: this.settings.hooksWait }, this.context);
        }
        catch (error) {
            if (error instanceof problems/* UserError */.yo)
                this.errors.push(...error.problems);
            else
                this.bug ??= error;
            monitor.takeBlame();
        }
        for (const { finish } of group)
            finish(false);
    }
    async pause(spanMs, signal) {
        await new time/* Deadline */.B2(Infinity, { clock: this.context.clock, signal }).pause(spanMs);
    }
}

// EXTERNAL MODULE: ./src/cluster/deploy/whole-sets.ts
var whole_sets = __webpack_require__(9017);
// EXTERNAL MODULE: ./src/cluster/inventory/stages.ts
var stages = __webpack_require__(6986);
;// CONCATENATED MODULE: ./src/cluster/execute.ts








/** Carries out a plan that has no errors: reserve, write, wait, then prune or roll back. */
async function execute(planned, { sets, rules, guard, journal }, options, context) {
    const { plan, pruning } = planned;
    const { log, signal } = context;
    const errors = [];
    const attempt = (step) => step().catch((error) => errors.push(...(0,problems/* problemsOf */.GW)(error)));
    // What is pruned may still be serving until its successor is ready, and only a wait can tell that a rollback is due.
    const waits = options.wait || options.rollback || pruning.deletions.length > 0;
    log.stage('Write');
    await guard?.amend((0,stages/* announcing */.RQ)(planned, guard, options, context));
    const settings = { sets, rules, waits, hooksWait: options.wait, stopsAtFailure: options.rollback };
    const rollout = new Rollout(plan, journal, settings, context);
    try {
        await attempt(() => rollout.write());
        errors.push(...rollout.errors);
        if (guard)
            await attempt(() => (0,stages/* record */.g1)(plan, guard, journal, context));
        if (waits && errors.length === 0 && !signal.aborted) {
            log.stage('Wait');
            await attempt(() => rollout.waitForAll());
        }
    }
    finally {
        rollout.close();
    }
    const failures = await rollout.monitor.failures();
    const rollsBack = options.rollback && rollout.monitor.isBlamed && !signal.aborted;
    if (rollsBack)
        log.stage('Roll back');
    const rollback = rollsBack ? await rollBack(plan, journal, rules, context) : undefined;
    const { succeeded } = rollout;
    if (guard)
        (0,stages/* concluding */.XK)(planned, guard, succeeded);
    const findings = { failures, errors, rollback, waited: waits && sets.some(({ deploy }) => deploy.wait) };
    const hasFailed = failures.length + errors.length > 0 || rollout.monitor.isBlamed || signal.aborted;
    const unfinished = sets.filter(({ name }) => !succeeded.has(name)).map(({ name }) => name);
    if (!hasFailed && unfinished.length > 0)
        errors.push({ message: `These sets were not seen to be ready: ${(0,wording/* listSome */.XT)(unfinished, 5)}` });
    if (hasFailed || errors.length > 0)
        return findings;
    // A set with a `timeout` of its own may have outlasted the run's.
    const deadline = sets.some(({ deploy }) => deploy.timeoutMs)
        ? new time/* Deadline */.B2(context.timeoutMs, context)
        : rollout.deadline;
    if ((0,commands/* commandNeeds */.jq)(context).verb === 'apply' && !options.selector)
        await attempt(() => (0,whole_sets/* applyWholeSets */.X)(plan, deadline, context));
    if (guard && errors.length === 0)
        await attempt(() => (0,stages/* prune */.R3)(planned, guard, { journal, deadline, wait: options.wait }, context));
    return findings;
}

// EXTERNAL MODULE: ./src/cluster/inventory/open.ts + 1 modules
var inventory_open = __webpack_require__(3566);
;// CONCATENATED MODULE: ./src/cluster/inventory/first-deploy.ts
// A run that creates the inventory's own namespace has nowhere to keep a lock until that namespace exists.





/** Creates the namespace as `plan` says, and takes the lock. */
async function enterNewNamespace(guard, plan, journal, context) {
    // Another run may have created the namespace while this one planned.
    const outcome = await guard.enter();
    if (!outcome.lacksNamespace)
        return { ...outcome, created: [] };
    const namespace = (0,inventory_open/* namespaceToCreate */.Zu)(plan, guard.inventory);
    const created = namespace === undefined || namespace.manifest?.args.dryRun ? [] : [namespace];
    const writer = new deploy_writer/* Writer */.A(journal, new time/* Deadline */.B2(context.timeoutMs, context), context);
    await writer.write(created);
    if (writer.hasFailed)
        return { ...outcome, created };
    const second = await guard.enter();
    if (!second.lacksNamespace)
        return { ...second, created };
    const { inventory } = guard;
    throw new problems/* UserError */.yo(`Cannot write the inventory ${inventory}: its namespace does not exist`, {
        at: inventory.name.at,
    });
}
/** A second plan finds the namespace in place, but the report must say that this run created it. */
function withNamespaceCreated(planned, [namespace]) {
    if (namespace === undefined)
        return planned;
    const isNamespace = ({ id, action }) => (0,identity/* keyOf */.TN)(id) === (0,identity/* keyOf */.TN)(namespace.id) && action !== 'update';
    return { ...planned, plan: planned.plan.map((entry) => (isNamespace(entry) ? namespace : entry)) };
}

// EXTERNAL MODULE: ./src/cluster/inventory/guard.ts + 3 modules
var inventory_guard = __webpack_require__(3563);
// EXTERNAL MODULE: ./src/cluster/plan/examine.ts + 2 modules
var examine = __webpack_require__(5138);
// EXTERNAL MODULE: ./src/cluster/plan-writes.ts + 9 modules
var plan_writes = __webpack_require__(3414);
// EXTERNAL MODULE: ./src/commands/on-cluster.ts + 19 modules
var on_cluster = __webpack_require__(2321);
// EXTERNAL MODULE: ./src/commands/validate.ts + 4 modules
var validate = __webpack_require__(9745);
;// CONCATENATED MODULE: ./src/commands/apply.ts











/** `apply`, `create` and `replace`. Whatever fails, the report says what was and was not done. */
async function apply(run) {
    const objects = await (0,validate.renderObjects)(run);
    await (0,on_cluster/* onCluster */.m)(run, objects, async (placement) => {
        const guard = await inventory_guard/* Guard */.w.open(placement, run.options, run.context);
        const deploy = new Deploy(run, placement, objects.rules, guard);
        return { ...(await (0,inventory_guard/* leavingAfter */.p)(guard, () => deploy.carryOut())), changes: deploy.changes };
    });
}
/** Takes the lock, makes the plan, checks it and executes it. */
class Deploy {
    run;
    rendered;
    rules;
    guard;
    entries = [];
    journal = new journal/* Journal */.C();
    constructor(run, rendered, rules, guard) {
        this.run = run;
        this.rendered = rendered;
        this.rules = rules;
        this.guard = guard;
    }
    /** The guard leaves out the sets that run a later commit. */
    get placement() {
        return this.guard?.placement ?? this.rendered;
    }
    get changes() {
        return (0,changes/* changesOf */.f)(this.entries, this.run.options.dryRun ? undefined : this.journal);
    }
    async carryOut() {
        const { rules, guard, journal } = this;
        const { options, context } = this.run;
        const lock = (await guard?.enter((placed) => (0,examine/* readLiveObjects */.L)(placed, context))) ?? {};
        if (lock.skippedFor !== undefined)
            return { skippedFor: lock.skippedFor };
        let planned = await this.plan(lock.live);
        if (!(await this.check(planned)) || options.dryRun)
            return {};
        if (guard !== undefined && lock.lacksNamespace) {
            const { created, skippedFor, lacksNamespace } = await enterNewNamespace(guard, planned.plan, journal, context);
            if (skippedFor !== undefined)
                this.entries = created;
            if (skippedFor !== undefined || lacksNamespace)
                return { skippedFor };
            // The first plan was made without the lock, so it stands only if no other run has come between.
            if (guard.hasMetOtherRuns) {
                planned = withNamespaceCreated(await this.plan(), created);
                if (!(await this.check(planned)))
                    return {};
            }
        }
        return execute(planned, { sets: this.placement.file.sets, rules, guard, journal }, options, guard?.lockedContext ?? context);
    }
    plan(live) {
        const { inventory, commit, yieldsTo } = this.guard ?? {};
        return (0,plan_writes/* planWrites */.u)(this.placement, { inventory, commit, yieldsTo, live }, this.run.options, this.run.context);
    }
    /** Whether the plan may be executed. From now on it is the one that the report shows. */
    async check(planned) {
        const { guard, run } = this;
        this.entries = (0,plan_writes/* entriesOf */.M)(planned);
        if ((0,plan_entry/* hasErrors */.Cs)(this.entries))
            return false;
        if (guard !== undefined)
            await (0,inventory_open/* checkInventory */.Lb)(guard.inventory, planned.plan, run.options, run.context);
        run.stopIfWarned();
        return true;
    }
}


/***/ })

};
