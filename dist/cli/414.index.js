export const id = 414;
export const ids = [414];
export const modules = {

/***/ 3414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ entriesOf),
  u: () => (/* binding */ planWrites)
});

// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
// EXTERNAL MODULE: ./src/cluster/inventory/held.ts
var held = __webpack_require__(4562);
// EXTERNAL MODULE: ./src/cluster/inventory/ledger.ts
var ledger = __webpack_require__(4196);
// EXTERNAL MODULE: ./src/cluster/inventory/pruning.ts + 6 modules
var pruning = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/cluster/plan/examine.ts + 2 modules
var examine = __webpack_require__(5138);
// EXTERNAL MODULE: ./src/cluster/read.ts
var read = __webpack_require__(6520);
// EXTERNAL MODULE: ./src/cluster/plan/awaited-kinds.ts
var awaited_kinds = __webpack_require__(2865);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var kubernetes_live = __webpack_require__(4724);
// EXTERNAL MODULE: ./src/cluster/plan/judge.ts + 1 modules
var judge = __webpack_require__(5757);
;// CONCATENATED MODULE: ./src/cluster/plan/hooks.ts





const TIMES = [
    ['before', 'pre'],
    ['after', 'post'],
];
/**
 * The event for which each set's hooks run. They run only when the set changes, or when its last deploy did not
 * finish them. `unfinished` holds the sets of which the inventory says so.
 */
function hookEventsOf(hooks, others, unfinished) {
    const entriesOf = (0,collections/* groupBy */.$)(others, ({ manifest }) => manifest?.set);
    const hookEvents = new Map();
    for (const [set, ofSet] of (0,collections/* groupBy */.$)(hooks, ({ manifest }) => manifest.set)) {
        // A namespace or a CRD may be there before the chart, and a claim may outlast it.
        const entries = entriesOf.get(set) ?? [];
        const isInstalled = entries.some(({ id, action }) => action !== 'create' && !(0,kinds/* holdsData */.VU)(id));
        const changes = entries.some(({ action }) => action !== 'unchanged' && action !== 'unknown');
        const unsuccessful = ofSet.find(hasNotSucceeded)?.manifest.hook?.events;
        const retry = unsuccessful && (unsuccessful.some((event) => event.endsWith('upgrade')) && isInstalled ? 'upgrade' : 'install');
        const hookEvent = unfinished.get(set) ?? (changes ? (isInstalled ? 'upgrade' : 'install') : retry);
        if (hookEvent !== undefined)
            hookEvents.set(set, hookEvent);
    }
    return hookEvents;
}
/** One entry for each time that a hook runs, or an `unchanged` one if it does not. */
function hookEntries(subject, hookEvent) {
    const { id, live, intent, manifest } = subject;
    const events = manifest.hook?.events ?? [];
    const times = TIMES.filter(([, prefix]) => hookEvent && events.includes(`${prefix}-${hookEvent}`)).map(([time]) => time);
    if (times.length === 0) {
        const hook = events.some((event) => event.startsWith('pre')) ? 'before' : 'after';
        return [{ ...subject, action: 'unchanged', hook, write: false }];
    }
    // A Job that is left over must make way whatever its policy says, or it would block every later deploy.
    const isRecreated = (0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ, 'Pod') || (manifest.hook?.deletePolicies.includes('before-hook-creation') && !(0,kinds/* holdsData */.VU)(id));
    return times.map((hook, index) => {
        if (isRecreated && live !== undefined)
            return { ...(0,judge/* recreate */.UD)(subject), hook };
        const action = isRecreated && index > 0 ? 'recreate' : live === undefined ? 'create' : 'update';
        return { ...subject, action, after: intent.wanted, hook, write: true };
    });
}
function hasNotSucceeded({ id, live }) {
    if (live === undefined)
        return false;
    if ((0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ))
        return !(0,kubernetes_live/* hasCondition */.ED)(live, 'Complete');
    return (0,kinds/* isType */.Xj)(id, 'Pod') && (0,json/* textAt */.$6)(live, 'status', 'phase') !== 'Succeeded';
}

// EXTERNAL MODULE: ./src/cluster/plan/needed-sets.ts
var needed_sets = __webpack_require__(6573);
// EXTERNAL MODULE: ./src/kubernetes/compare.ts
var compare = __webpack_require__(6847);
// EXTERNAL MODULE: ./src/cluster/api/errors.ts
var errors = __webpack_require__(4994);
// EXTERNAL MODULE: ./src/cluster/lookups.ts
var lookups = __webpack_require__(9853);
// EXTERNAL MODULE: ./src/cluster/plan/deletion.ts
var deletion = __webpack_require__(932);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/run-context.ts
var run_context = __webpack_require__(3564);
// EXTERNAL MODULE: ./src/cluster/target.ts
var target = __webpack_require__(7429);
// EXTERNAL MODULE: ./src/cluster/plan/entry.ts
var entry = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/cluster/plan/intent.ts + 2 modules
var intent = __webpack_require__(9863);
// EXTERNAL MODULE: ./src/cluster/plan/local.ts + 8 modules
var local = __webpack_require__(3403);
// EXTERNAL MODULE: ./src/cluster/plan/refusal.ts
var refusal = __webpack_require__(908);
;// CONCATENATED MODULE: ./src/cluster/plan/dry-run.ts













/** Asks the server about each object, and asks again where its first answer is not the whole truth. */
async function dryRun(objects, context) {
    const answers = await ask(objects, asPlanned, context);
    const refusedWith = (test) => objects.filter((subject) => {
        const answer = answers.get(subject);
        return answer instanceof errors/* ApiError */.hD && test(answer, subject);
    });
    const quiet = (0,run_context/* withoutAdvice */.d)(context);
    const [forced, created, inDefault, namespaceMissing] = await Promise.all([
        ask(refusedWith(conflictsOnlyWithAdopted), (subject) => ({ ...asPlanned(subject), forceConflicts: true }), context),
        ask(refusedWith(isUndecodablePatch), asCreation, quiet),
        ask(refusedWith(isUnvalidatedForNamespace), inDefaultNamespace, quiet),
        findNamespaceMissing((0,commands/* commandNeeds */.jq)(context).isReview ? refusedWith(isForbiddenCreation) : [], context),
    ]);
    for (const [subject, answer] of forced)
        answers.set(subject, answer);
    for (const [subject, answer] of created)
        if (answer instanceof errors/* ApiError */.hD && answer.code === 400)
            answers.set(subject, answer);
    for (const subject of namespaceMissing)
        answers.set(subject, new errors/* ApiError */.hD('namespace-missing', `namespaces "${subject.id.namespace}" not found`));
    for (const [subject, answer] of inDefault)
        if (isInvalidAnywhere(answer))
            answers.set(subject, answer);
    const misjudged = objects.filter((subject) => dependsOnHandover(subject, answers.get(subject)));
    for (const [subject, answer] of await ask(misjudged, asPredicted, quiet))
        answers.set(subject, answer);
    return answers;
}
/** Tries to create objects that still exist. "Already exists" is the server's last check, so it means that all else is well. */
function dryRunCreation(objects, context) {
    return ask(objects, asCreation, context);
}
async function ask(objects, toWrite, context) {
    const answers = new Map();
    for (const [{ api }, onCluster] of (0,collections/* groupBy */.$)(objects, ({ cluster }) => cluster)) {
        const writes = new Map(onCluster.map((subject) => [subject, toWrite(subject)]));
        const outcomes = await api.apply([...writes.values()], { deadline: (0,entry/* planningDeadline */.gR)(context), dryRun: true });
        for (const [subject, write] of writes) {
            const { result, warnings } = outcomes.get(write);
            if (result instanceof errors/* ApiError */.hD && result.isAboutConnection)
                throw new problems/* UserError */.yo(`The dry run failed: ${result.message}`);
            warnings.forEach((0,target/* warnOfServer */.H)(subject, context.warn));
            answers.set(subject, result);
        }
    }
    return answers;
}
function asPlanned(subject) {
    return (0,intent/* writeOf */.t)(subject, subject.intent, { ...subject, live: subject.intent.handover?.live ?? subject.live });
}
function asCreation(subject) {
    return { ...(0,intent/* writeOf */.t)(subject, subject.intent, {}), verb: 'create', replacedLists: [] };
}
/** The handover removes such a conflict before the real write, but a dry run cannot include the handover. */
function conflictsOnlyWithAdopted(error, { intent }) {
    return (error.is('field-conflict') && error.causes.every(({ manager = '' }) => intent.handover?.adopted.includes(manager)));
}
/** When a value has the wrong type, the refusal of a patch names no field. That of a creation does. */
function isUndecodablePatch({ causes }) {
    return causes.some(({ field, detail }) => field === 'patch' && !detail.startsWith('strict decoding error'));
}
/**
 * Without the handover the old fields stay. A probe that changes from `httpGet` to `exec` then seems to have both, and
 * a Job whose template loses a field seems to keep it.
 */
function dependsOnHandover(subject, answer) {
    const { handover, serverSide, isTooLarge } = subject.intent;
    if (handover === undefined || !serverSide || isTooLarge)
        return false;
    if (answer instanceof errors/* ApiError */.hD)
        return answer.is('invalid') && !(0,refusal/* namesNoField */.CY)(answer);
    return (0,local/* predictRefusal */.KP)(subject, { ...(0,local/* predictLocally */.ep)(subject), conflicts: [] }) !== undefined;
}
/** A client-side apply that turns the live object into what the handover and the write would make of it. */
function asPredicted(subject) {
    const { live = {} } = subject;
    const object = (0,kubernetes_live/* withoutBookkeeping */.Pr)((0,local/* predictLocally */.ep)(subject).after);
    const annotations = {
        ...(0,json/* objectAt */.lJ)(live, 'metadata', 'annotations'),
        [kubernetes_live/* LAST_APPLIED */.jS]: (0,json/* stringifyJson */.sd)((0,kubernetes_live/* withoutBookkeeping */.Pr)(live)),
    };
    const recorded = { ...live, metadata: { ...(0,json/* objectAt */.lJ)(live, 'metadata'), annotations } };
    return { ...asPlanned(subject), object, serverSide: false, forceConflicts: false, live: recorded };
}
function isForbiddenCreation(error, { id, live }) {
    return error.is('forbidden') && live === undefined && id.namespace !== undefined;
}
/** The server looks at an account's rights before the namespace, so it never tells a reader that one is missing. */
async function findNamespaceMissing(objects, context) {
    const lookups = [...(0,collections/* groupBy */.$)(objects, ({ cluster }) => cluster)].flatMap(([{ api }, onCluster]) => Array.from((0,collections/* groupBy */.$)(onCluster, ({ id }) => id.namespace ?? ''), async ([name, inside]) => {
        const id = { apiVersion: 'v1', kind: 'Namespace', name };
        return (await api.get(id, { deadline: (0,entry/* planningDeadline */.gR)(context) })) === undefined ? inside : [];
    }));
    return (await Promise.all(lookups)).flat();
}
/**
 * The server refuses an object for its missing namespace before it validates it, so a first deploy would stop halfway.
 * Admission alters Pods and custom resources by namespace, so for them another namespace would prove nothing.
 */
function isUnvalidatedForNamespace(error, { id }) {
    return error.is('namespace-missing') && (0,kinds/* isBuiltIn */.qi)(id) && !(0,kinds/* isType */.Xj)(id, 'Pod');
}
function inDefaultNamespace(subject) {
    const id = { ...subject.id, namespace: 'default' };
    return { ...asCreation(subject), id, object: (0,kubernetes_live/* inNamespace */.d2)(subject.intent.wanted, id) };
}
/** Only a validation error holds in every namespace. A quota or a policy may apply to "default" alone. */
function isInvalidAnywhere(answer) {
    return answer instanceof errors/* ApiError */.hD && answer.is('invalid') && !(0,refusal/* isAllocated */.m$)(answer);
}

// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
;// CONCATENATED MODULE: ./src/cluster/plan/node-ports.ts


const SERVICES = { apiVersion: 'v1', kind: 'Service' };
/** The hint for a Service whose node port is taken: who has it, and the way out. */
async function takenPortHint({ id, cluster, intent }, lookups) {
    const wanted = nodePortsOf(intent.wanted);
    if (wanted.length === 0)
        return undefined;
    const services = (await lookups.list(cluster, SERVICES)) ?? (await lookups.list(cluster, { ...SERVICES, namespace: id.namespace }));
    const holder = services?.find((service) => (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(service)) !== (0,identity/* keyOf */.TN)(id) && nodePortsOf(service).some((port) => wanted.includes(port)));
    const wayOut = `Pruning comes after the apply, so it cannot free the port for a renamed Service. Delete the old one first, or deploy once without "nodePort" and then add it.`;
    if (holder === undefined)
        return `Another Service holds the port. ${wayOut}`;
    return `${(0,identity/* describeId */.p4)((0,identity/* idOf */.TH)(holder))} holds the port ${nodePortsOf(holder).find((port) => wanted.includes(port))}. ${wayOut}`;
}
function nodePortsOf(service) {
    return (0,json/* listAt */.gT)(service, 'spec', 'ports').flatMap((port) => (0,json/* numberAt */.tk)(port, 'nodePort') ?? []);
}

;// CONCATENATED MODULE: ./src/cluster/plan/obstacles.ts




const RBAC = 'rbac.authorization.k8s.io';
const ADMISSION = 'admissionregistration.k8s.io';
const isNew = (other) => other.live === undefined;
const isInScope = (other, { id }) => other.id.namespace === undefined || other.id.namespace === id.namespace;
/** The server's own admission plugins give no reason code, so their message must tell. A policy's or a webhook's is ignored. */
const pluginMessage = (error) => (error.is('refused') && error.code !== 400 ? error.detail : '');
const RULES = [
    {
        types: ['Namespace'],
        applies: (error, other, { id }) => other.id.name === id.namespace &&
            (isNew(other) ? error.is('namespace-missing') : pluginMessage(error).startsWith('violates PodSecurity')),
    },
    { types: [kinds/* CRD */.mm], applies: awaitsDefinition },
    {
        types: ['APIService.apiregistration.k8s.io'],
        applies: (error, { intent }, { id }) => (0,json/* textAt */.$6)(intent.wanted, 'spec', 'group') === (0,identity/* groupOf */.F8)(id) && error.is('not-served', 'unavailable'),
    },
    {
        // For all but a cluster admin, a binding to a new Role fails with 'rolebindings "ROLE" not found'.
        types: [`Role.${RBAC}`, `ClusterRole.${RBAC}`],
        applies: (error, other, placed) => (error.is('not-found') || pluginMessage(error).includes('is attempting to grant RBAC')) &&
            isInScope(other, placed) &&
            (0,json/* textAt */.$6)(placed.manifest.object, 'roleRef', 'name') === other.id.name &&
            (0,json/* textAt */.$6)(placed.manifest.object, 'roleRef', 'kind') === other.id.kind,
    },
    {
        types: ['ServiceAccount'],
        applies: (error, other, placed) => isInScope(other, placed) && pluginMessage(error).endsWith(`serviceaccount "${other.id.name}" not found`),
    },
    {
        types: ['PriorityClass.scheduling.k8s.io'],
        applies: (error, { id }) => pluginMessage(error).startsWith(`no PriorityClass with name ${id.name} `),
    },
    {
        types: ['RuntimeClass.node.k8s.io'],
        applies: (error, { id }) => pluginMessage(error).endsWith(`RuntimeClass "${id.name}" not found`),
    },
    {
        // exceeded quota: room, requested: ...
        types: ['ResourceQuota'],
        applies: (error, other, placed) => isInScope(other, placed) &&
            /^(?:exceeded|failed) quota: ([^\s,:]+)/.exec(pluginMessage(error))?.[1] === other.id.name,
    },
    {
        // maximum cpu usage per Container is 1, but limit is 2
        types: ['LimitRange'],
        applies: (error, other, placed) => isInScope(other, placed) && /usage per|limit to request ratio|^failed quota/.test(pluginMessage(error)),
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
/** A dry run does not see the rest of its input. `changing` gives those objects, and is called only after a refusal. */
function obstaclesIn(changing) {
    let byType;
    return (error, placed) => {
        const ofType = (type) => (byType ??= (0,collections/* groupBy */.$)(changing(), ({ id }) => (0,identity/* typeOf */.QP)(id))).get(type) ?? [];
        for (const { types, applies } of RULES) {
            const other = types.flatMap(ofType).find((candidate) => applies(error, candidate, placed));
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
    if ((0,kinds/* definedType */.Gz)(intent.wanted) !== (0,identity/* typeOf */.QP)(id))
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

// EXTERNAL MODULE: ./src/cluster/plan/recreation.ts
var recreation = __webpack_require__(5722);
// EXTERNAL MODULE: ./src/cluster/plan/schema-check.ts
var schema_check = __webpack_require__(3684);
// EXTERNAL MODULE: ./src/kubernetes/schema/catalogue.ts
var schema_catalogue = __webpack_require__(623);
;// CONCATENATED MODULE: ./src/cluster/plan/schemas.ts




/** Reads the schemas of `objects`. A CRD among `all` wins over the cluster's, which it is about to replace. */
async function readSchemas(objects, all, context) {
    const byObject = new Map();
    const toFetch = [];
    for (const [cluster, onCluster] of (0,collections/* groupBy */.$)(objects, (subject) => subject.cluster)) {
        const rendered = (0,schema_catalogue/* renderedCatalogue */.Z_)(all.filter((subject) => subject.cluster === cluster).map(({ intent }) => intent.wanted));
        for (const subject of onCluster) {
            const schema = (0,schema_catalogue/* bundledCatalogue */.YB)(subject.id) === undefined ? rendered(subject.id) : undefined;
            if (schema !== undefined)
                byObject.set(subject, schema);
        }
        const served = onCluster.filter((subject) => !byObject.has(subject) && isServed(subject));
        toFetch.push(...(0,collections/* groupBy */.$)(served, ({ id }) => id.apiVersion).values());
    }
    const fetched = await Promise.all(toFetch.map((ofVersion) => fetchSchemas(ofVersion, context)));
    for (const [subject, schema] of fetched.flat())
        byObject.set(subject, schema);
    // Only custom resources have patterns, and the library for them is slow to load.
    if ([...byObject.values()].every(({ isBuiltIn }) => isBuiltIn))
        return { byObject };
    const { patternMatcher } = await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(935)]).then(__webpack_require__.bind(__webpack_require__, 6935));
    return { byObject, matches: patternMatcher() };
}
function isServed({ id, cluster }) {
    return cluster.api.discovery.resources.some(({ apiVersion, kind }) => apiVersion === id.apiVersion && kind === id.kind);
}
/** Fetches the schemas of objects that share a cluster and an API version. */
async function fetchSchemas(objects, context) {
    const [first] = objects;
    if (first === undefined)
        return [];
    const document = await first.cluster.api.schema(first.id.apiVersion, { deadline: (0,entry/* planningDeadline */.gR)(context) });
    const catalogue = (0,schema_catalogue/* serverCatalogue */.D_)(document instanceof errors/* ApiError */.hD ? {} : document);
    const lacking = objects.filter(({ id }) => catalogue(id) === undefined);
    if (lacking.length > 0) {
        const kinds = [...new Set(lacking.map(({ id }) => id.kind))].join(', ');
        const cause = document instanceof errors/* ApiError */.hD ? document.message : 'the server does not publish it';
        context.warn({
            message: `The cluster's schema of ${first.id.apiVersion} could not be read, so ${kinds} was not checked against it: ${cause}`,
            hint: 'Where the server gave no dry run, the diff of these objects may be inexact.',
            severity: 'notice',
        });
    }
    return objects.flatMap((subject) => {
        const schema = catalogue(subject.id);
        return schema === undefined ? [] : [[subject, schema]];
    });
}

;// CONCATENATED MODULE: ./src/cluster/plan/planner.ts
















/** Finds the entries of objects. It works in rounds, because what is sent for one object may depend on another's entry. */
class Planner {
    all;
    context;
    answers = new Map();
    lookups;
    isReview;
    constructor(all, context) {
        this.all = all;
        this.context = context;
        this.lookups = new lookups/* Lookups */.EF((0,entry/* planningDeadline */.gR)(context));
        this.isReview = (0,commands/* commandNeeds */.jq)(context).isReview;
    }
    /** One entry for each object, in their order. `excuse` explains refusals beyond those that `obstaclesIn` knows. */
    async entriesOf(objects, excuse) {
        const { all, context, lookups } = this;
        const settled = new Map(objects.map((subject) => [subject, (0,judge/* planWithoutDryRun */.IZ)(subject, this.isReview)]));
        const open = objects.filter((subject) => settled.get(subject) === undefined);
        if (!open.every(awaited_kinds/* mayAwaitKind */.s))
            context.log.progress(`Asking the server for a dry run of ${open.length} of ${all.length}`);
        const answers = await dryRun(open, context);
        for (const [subject, answer] of answers)
            this.answers.set(subject, answer);
        const refusedObjects = open.filter((subject) => answers.get(subject) instanceof errors/* ApiError */.hD);
        const notCompared = new Set(objects.filter((subject) => subject.unreadable !== undefined && settled.get(subject)?.action === 'unknown'));
        const [schemas, unstartedJobs] = await Promise.all([
            readSchemas([...open.filter((subject) => needsSchema(subject, answers)), ...notCompared], all, context),
            (0,recreation/* findUnstartedJobs */.u$)(refusedObjects, lookups),
        ]);
        for (const notice of refusedObjects.flatMap((subject) => (0,schema_check/* unknownFieldNotices */.au)(subject, schemas)))
            context.warn(notice);
        const facts = this.facts({ schemas, unstartedJobs }, excuse);
        const entryOf = async (subject) => {
            const known = settled.get(subject);
            if (known !== undefined)
                return (notCompared.has(subject) && (0,judge/* refusedAsUndecodable */.pf)(subject, schemas)) || known;
            const answer = answers.get(subject);
            const isPortTaken = answer instanceof errors/* ApiError */.hD && (0,refusal/* isAllocated */.m$)(answer);
            return isPortTaken
                ? (0,refusal/* refused */.J5)(subject, answer, await takenPortHint(subject, lookups))
                : (0,judge/* judge */.S4)(subject, answer, facts);
        };
        return Promise.all(objects.map(async (subject) => ({ ...subject, ...(await entryOf(subject)) })));
    }
    /**
     * Checks hooks, and objects that are deleted first: the new one must be known to be good before the old one goes.
     * `groups` has the entries of each object, as a hook may have two.
     */
    async withCreationsChecked(groups, excuse) {
        const { all, context } = this;
        const subjects = groups.flatMap((entries) => (entries[0] ? [{ subject: (0,entry/* examinedOf */.p4)(entries[0]), entries }] : []));
        const withEntry = (test) => subjects.filter(({ entries }) => entries.some(test)).map(({ subject }) => subject);
        const created = withEntry(({ action, hook, write }) => action === 'recreate' || (hook !== undefined && write));
        const [answers, refusals] = await Promise.all([
            dryRunCreation(created, context),
            (0,deletion/* refusedDeletions */.E)(withEntry(({ action }) => action === 'recreate'), context),
        ]);
        const errorOf = (subject) => {
            const answer = answers.get(subject);
            return answer instanceof errors/* ApiError */.hD && !answer.is('already-exists') ? answer : undefined;
        };
        const doubtful = created.filter((subject) => errorOf(subject) !== undefined && needsSchema(subject, answers));
        const facts = this.facts({ schemas: await readSchemas(doubtful, all, context), unstartedJobs: new Set() }, excuse);
        return subjects.flatMap(({ subject, entries }) => {
            const error = errorOf(subject);
            return refusals.get(subject) ?? (error === undefined ? entries : (0,judge/* judgeCreation */.vJ)(subject, entries, error, facts));
        });
    }
    facts(known, excuse) {
        const { answers, all, isReview } = this;
        const obstacleOf = obstaclesIn(() => [
            ...[...answers].filter(([subject, answer]) => isChanging(subject, answer)).map(([subject]) => subject),
            ...all.filter(({ manifest }) => manifest.hook !== undefined),
        ]);
        return { ...known, isReview, obstacleOf: (error, placed) => obstacleOf(error, placed) ?? excuse?.(error, placed) };
    }
}
/** Schemas are large, so one is read only where the server's answer falls short. */
function needsSchema(subject, answers) {
    const answer = answers.get(subject);
    // The bundled schema is enough to show the diff of a built-in object whose update the server refused by field.
    if (answer instanceof errors/* ApiError */.hD)
        return !(0,kinds/* isBuiltIn */.qi)(subject.id) || !answer.causes.some(({ field }) => field !== 'patch');
    return !(0,kinds/* isBuiltIn */.qi)(subject.id) && subject.intent.handover !== undefined;
}
function isChanging({ live }, answer) {
    return live === undefined || answer instanceof errors/* ApiError */.hD || !(0,compare/* sameContent */.Cm)(live, answer);
}

// EXTERNAL MODULE: ./src/kubernetes/marks.ts
var marks = __webpack_require__(2842);
// EXTERNAL MODULE: ./src/kubernetes/ownership.ts
var ownership = __webpack_require__(9657);
// EXTERNAL MODULE: ./src/manifests/digest.ts
var manifests_digest = __webpack_require__(8332);
;// CONCATENATED MODULE: ./src/cluster/plan/reruns.ts
// With `rerun`, a set's Jobs run again when a set that it needs has changed. Each Job carries the digests of the sets that
// it ran after, so a change that an earlier run wrote, and did not live to test, counts too.











const DIGEST_LENGTH = 12;
const MAX_NAMED_SETS = 3;
function reruns({ id, manifest }) {
    return (0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ) && manifest.hook === undefined && manifest.file.set.deploy.rerun;
}
/** Marks each Job with the digests of the sets that it needs. A set that a filter hides keeps its live digest. */
function withNeededDigests(objects, all, { neededBy, isFiltered, hasSelector }, { secrets }) {
    const manifestsOf = (0,collections/* groupBy */.$)(all.map(({ rendered }) => rendered), ({ set }) => set);
    const digests = new Map();
    const digestOfSet = (set) => {
        const digest = digests.get(set) ?? (0,manifests_digest/* digestOf */.o)(manifestsOf.get(set) ?? [], secrets).slice(0, DIGEST_LENGTH);
        digests.set(set, digest);
        return digest;
    };
    return objects.map((job) => {
        if (!reruns(job) || job.unreadable !== undefined)
            return job;
        const ranAfter = new Map(isFiltered ? digestsOn(job.live) : []);
        for (const set of hasSelector ? [] : neededBy(job.manifest.set))
            ranAfter.set(set, digestOfSet(set));
        const lines = Array.from(ranAfter, ([set, digest]) => `${set} ${digest}`).sort();
        return lines.length === 0 ? job : (0,entry/* marked */.xI)(job, { at: [], annotations: { [marks/* RAN_AFTER_MARK */.Hz]: lines.join('\n') } });
    });
}
function digestsOn(job) {
    const lines = (0,kubernetes_live/* annotationOf */.lW)(job, marks/* RAN_AFTER_MARK */.Hz)?.matchAll(/^(.+) (\w+)$/gm) ?? [];
    return new Map(Array.from(lines, ([, set = '', digest = '']) => [set, digest]));
}
/** Gives the entry of a Job that must run again, and any other entry as it is. `withHooks` are the sets whose hooks run. */
function rerunsAfter(plan, withHooks, neededBy) {
    const changing = new Set([...(0,needed_sets/* changingSetsOf */.E)(plan), ...withHooks]);
    const secretsWritten = lastSecretWrites(plan);
    return (job) => {
        const { live, action, manifest, intent } = job;
        if (!reruns(job) || live === undefined || action === 'unknown' || action === 'recreate')
            return job;
        // Creating the Job anew is checked later. It mends an immutable template, but no fault that needed no dry run.
        if ((0,judge/* planWithoutDryRun */.IZ)(job, false)?.action === 'error')
            return job;
        const [ranAfter, current] = [digestsOn(live), digestsOn(intent.wanted)];
        const createdAt = (0,json/* textAt */.$6)(live, 'metadata', 'creationTimestamp') ?? '';
        const needed = [...neededBy(manifest.set)];
        const [now, earlier] = [
            needed.filter((set) => changing.has(set)),
            needed.filter((set) => ranAfter.get(set) !== current.get(set) || (secretsWritten.get(set) ?? '') > createdAt),
        ];
        if (now.length + earlier.length === 0)
            return job;
        const cause = now.length > 0
            ? `it needs ${describeSets(now)}, which this deploy changes`
            : `it has not run since the last change of ${describeSets(earlier)}`;
        // A Job that is still running tests the release before this one. If that hangs, it must not hold up the mend.
        return {
            ...(0,judge/* recreate */.UD)((0,entry/* examinedOf */.p4)(job), (0,recreation/* isIdle */.xB)(live) ? cause : `${cause}; the unfinished Job is stopped`),
            runsAgain: true,
        };
    };
}
/** A digest leaves secret values out. So for each set, this is when we last wrote an object that holds one. */
function lastSecretWrites(plan) {
    const times = new Map();
    for (const { manifest, live } of plan) {
        if (!(0,kinds/* isSecret */.$f)(manifest.object) && manifest.secretFields === undefined)
            continue;
        for (const manager of (0,ownership/* managersOf */.iC)(live).filter((entry) => (0,ownership/* isOurs */.MU)(entry, manifest.args.managers))) {
            const time = (0,json/* textAt */.$6)(manager, 'time') ?? '';
            if (time > (times.get(manifest.set) ?? ''))
                times.set(manifest.set, time);
        }
    }
    return times;
}
function describeSets(sets) {
    return sets.length > MAX_NAMED_SETS ? `${sets.length} sets` : sets.map((set) => `"${set}"`).join(', ');
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/kubernetes/readiness/built-in.ts
var built_in = __webpack_require__(3667);
// EXTERNAL MODULE: ./src/kubernetes/references.ts
var references = __webpack_require__(5068);
// EXTERNAL MODULE: ./src/secrets/secret-data.ts
var secret_data = __webpack_require__(4014);
;// CONCATENATED MODULE: ./src/cluster/plan/restarts.ts
// Pods read their ConfigMaps and Secrets when they start. With `restartOnChange`, a pod template has a mark for each of
// these sources, which changes with its data. The marks are compared with the live ones like any other field, so a run
// that ends between a source and its workload leaves the restart for the next.











const TEMPLATE = ['spec', 'template'];
/** The ConfigMaps and Secrets of a plan. */
class ConfigSources {
    byKey;
    marks = new Map();
    constructor(entries) {
        this.byKey = (0,collections/* groupBy */.$)(entries.filter(isSource), ({ id }) => (0,identity/* keyOf */.TN)(id));
    }
    usedBy(workload) {
        return sourceIdsOf(workload).map((id) => ({
            kind: id.kind,
            name: id.name,
            entry: this.byKey.get((0,identity/* keyOf */.TN)(id))?.find(({ cluster }) => cluster === workload.cluster),
        }));
    }
    /** Gives nothing for a source whose data after the deploy is not known. */
    markOf(source) {
        if (source.action === 'unknown' || source.action === 'error')
            return undefined;
        const { wanted, policy } = source.intent;
        const mark = policy.marks?.annotations[marks/* REVISION_MARK */.W] ?? this.marks.get(source) ?? (0,marks/* shortHash */.BC)((0,json/* canonical */.$N)(dataOf(wanted)));
        this.marks.set(source, mark);
        return mark;
    }
}
function restartsOnChange({ manifest }) {
    return manifest.file.set.deploy.restartOnChange && manifest.hook === undefined && (0,references/* rollsOutItsTemplate */.HC)(manifest.id);
}
/**
 * A hash of secret data would help to guess it, so such a source gets a token. One that has a token keeps it, also when a
 * filter hides the workloads that use it, or when this run lacks the secret by which another run knew it as secret.
 */
function withTokens(objects, { isFiltered }, { secrets }) {
    const used = new Set(objects.filter(restartsOnChange).flatMap(sourceIdsOf).map(identity/* keyOf */.TN));
    return objects.map((subject) => {
        const { id, manifest, live, intent, unreadable } = subject;
        if (!isSource(subject) || unreadable !== undefined)
            return subject;
        const token = (0,kubernetes_live/* annotationOf */.lW)(live, marks/* REVISION_MARK */.W);
        if (!used.has((0,identity/* keyOf */.TN)(id)))
            return token !== undefined && isFiltered ? withToken(subject, token) : subject;
        const needsToken = token !== undefined ||
            manifest.undecrypted?.length ||
            (0,secret_data/* holdsSecret */.hK)({ ...manifest, object: intent.wanted }, secrets);
        return needsToken ? withToken(subject, token) : subject;
    });
}
/** The source with a new token, if its data changes. The dry run tells that, since admission may rewrite the data. */
function withRenewedToken(source) {
    const token = source.intent.policy.marks?.annotations[marks/* REVISION_MARK */.W];
    const isOld = token !== undefined && token === (0,kubernetes_live/* annotationOf */.lW)(source.live, marks/* REVISION_MARK */.W);
    return isOld && changesData(source) ? withToken((0,entry/* examinedOf */.p4)(source)) : undefined;
}
function withToken(source, token = (0,external_node_crypto_.randomBytes)(8).toString('hex')) {
    return (0,entry/* marked */.xI)(source, { at: [], annotations: { [marks/* REVISION_MARK */.W]: token } });
}
/** The workload with a mark for each source. Where the source is not known, the live mark stays. */
function withSourceMarks(workload, sources, order, { warn }) {
    const annotations = {};
    for (const use of sources.usedBy(workload)) {
        const { entry } = use;
        const isTooEarly = entry?.live !== undefined && changesData(entry) && !isWrittenBefore(entry, workload, order);
        if (isTooEarly)
            warn(tooEarlyNotice(workload, entry));
        const mark = (entry && !isTooEarly ? sources.markOf(entry) : undefined) ?? markOn(workload.live, use);
        if (mark !== undefined)
            annotations[(0,marks/* sourceMarkOf */.ic)(use)] = mark;
    }
    return (0,entry/* marked */.xI)(workload, { at: TEMPLATE, annotations });
}
/**
 * Sets that start together share their phases, in which configuration comes before workloads. A set that starts earlier
 * stays ahead, unless it first has to wait for its hooks.
 */
function isWrittenBefore(source, { manifest: { set } }, { neededBy, withPreHooks }) {
    const [earlier, ofSource] = [neededBy(set), neededBy(source.manifest.set)];
    if (earlier.has(source.manifest.set))
        return true;
    if (![...ofSource].every((need) => earlier.has(need)))
        return false;
    return ofSource.size === earlier.size || !withPreHooks.has(source.manifest.set);
}
function tooEarlyNotice({ id, manifest }, source) {
    return {
        message: `${(0,identity/* describeId */.p4)(id)} restarts only in the next deploy, because ${(0,identity/* describeId */.p4)(source.id)} may be written after it`,
        at: manifest.at,
        set: manifest.set,
        hint: `Add "${source.manifest.set}" to the "needs" of this set, or move the ${source.id.kind} into this set.`,
        severity: 'notice',
    };
}
/** Tells on a workload's entry why its pods restart, or that they keep an old configuration. */
function withRestartNotes(entry, sources) {
    const { action, live, after = live } = entry;
    if (live === undefined || after === undefined || (action !== 'unchanged' && action !== 'update'))
        return entry;
    if (!(0,references/* keepsPodsRunning */.cL)(live))
        return entry;
    const uses = sources.usedBy(entry);
    const isPod = (0,kinds/* isType */.Xj)(entry.id, 'Pod');
    if (isPod || (0,json/* isEqual */.n4)((0,json/* dig */.rO)(live, ...TEMPLATE), (0,json/* dig */.rO)(after, ...TEMPLATE))) {
        const causes = uses.flatMap((use) => (use.entry && changesData(use.entry) ? describeChange(use) : []));
        return causes.length === 0 ? entry : { ...entry, notRestarted: causes.join(', ') };
    }
    if (!restartsOnChange(entry) || (0,built_in/* updatesOnDelete */.J)(after) || (0,json/* dig */.rO)(after, 'spec', 'paused') === true)
        return entry;
    const causes = uses.flatMap((use) => {
        const [before, now] = [markOn(live, use), markOn(after, use)];
        if (now === undefined || now === before)
            return [];
        if (use.entry && changesData(use.entry))
            return describeChange(use);
        return `${use.kind} ${use.name} ${before === undefined ? 'gets its first mark' : 'has changed since they started'}`;
    });
    return causes.length === 0
        ? entry
        : { ...entry, notes: [...(entry.notes ?? []), `pods restart: ${causes.join(', ')}`] };
}
/** Ties each workload of the finished plan to the sources that it restarts for. Pods that start earlier keep the old data. */
function withRestartOrder(plan, sources) {
    const finalEntries = new Map(plan.map((entry) => [entry.manifest, entry]));
    return plan.map((workload) => {
        if (!restartsOnChange(workload))
            return workload;
        const restartsAfter = sources.usedBy(workload).flatMap((use) => {
            const { entry } = use;
            // A pod waits by itself for a source that is new.
            if (entry?.live === undefined || !changesData(entry))
                return [];
            const hasNewMark = markOn(workload.intent.wanted, use) === sources.markOf(entry);
            return (hasNewMark && finalEntries.get(entry.manifest)) || [];
        });
        return { ...workload, restartsAfter };
    });
}
function describeChange({ kind, name, entry }) {
    return `${kind} ${name} ${entry?.live === undefined ? 'is new' : 'changes'}`;
}
function markOn(workload, use) {
    return (0,kubernetes_live/* annotationOf */.lW)((0,json/* dig */.rO)(workload, ...TEMPLATE), (0,marks/* sourceMarkOf */.ic)(use));
}
/** A hook comes and goes with its chart's events, and a set with `--dry-run` in its `args` is never written. */
function isSource({ id, manifest }) {
    return (0,kinds/* isType */.Xj)(id, 'ConfigMap', 'Secret') && manifest.hook === undefined && !manifest.args.dryRun;
}
function sourceIdsOf({ id: { namespace }, intent }) {
    const ids = (0,references/* referencesOf */.CL)(intent.wanted)
        .filter(({ kind }) => kind === 'ConfigMap' || kind === 'Secret')
        .map(({ kind, name }) => ({ apiVersion: 'v1', kind, namespace, name }));
    return [...new Map(ids.map((id) => [(0,identity/* keyOf */.TN)(id), id])).values()];
}
function changesData({ action, live, after }) {
    return action !== 'error' && after !== undefined && !(0,json/* isEqual */.n4)(dataOf(live), dataOf(after));
}
function dataOf(source) {
    return { data: (0,json/* objectAt */.lJ)(source, 'data'), binaryData: (0,json/* objectAt */.lJ)(source, 'binaryData') };
}

;// CONCATENATED MODULE: ./src/cluster/plan/plan.ts









/** What writing the objects would do, from the live objects and the server's dry run. */
async function makePlan(examined, settings, context) {
    const neededBy = (0,needed_sets/* neededSetsAmong */.V)(settings.sets);
    const planner = new Planner(examined, context);
    const hooks = examined.filter(({ manifest }) => manifest.hook !== undefined);
    const unmarked = examined.filter(({ manifest }) => manifest.hook === undefined);
    for (const warning of unmarked.flatMap(judge/* liveWarnings */.uz))
        context.warn(warning);
    const objects = withNeededDigests(withTokens(unmarked, settings, context), examined, { ...settings, neededBy }, context);
    // A later round's entry replaces an earlier one.
    const entries = new Map();
    const judged = () => [...entries.values()];
    const round = async (subjects, excuse) => {
        for (const entry of await planner.entriesOf(subjects, excuse))
            entries.set(entry.manifest, entry);
    };
    await round(objects.filter((subject) => !restartsOnChange(subject) && !(0,awaited_kinds/* mayAwaitKind */.s)(subject)));
    // A workload's marks follow from the entries of its ConfigMaps and Secrets.
    await round(judged().flatMap((entry) => withRenewedToken(entry) ?? []));
    const sources = new ConfigSources(judged());
    const preHooks = hooks.filter(({ manifest }) => manifest.hook?.events.some((event) => event.startsWith('pre')));
    const order = { neededBy, withPreHooks: new Set(preHooks.map(({ manifest }) => manifest.set)) };
    const remaining = objects
        .filter(({ manifest }) => !entries.has(manifest))
        .map((subject) => (restartsOnChange(subject) ? withSourceMarks(subject, sources, order, context) : subject));
    await round(remaining.filter((subject) => !(0,awaited_kinds/* mayAwaitKind */.s)(subject)));
    // Whether a kind may still come follows from the entries of the sets that its object needs.
    const awaitedKinds = (0,awaited_kinds/* awaitedKindsAfter */.p)(judged(), hookEventsOf(hooks, judged(), settings.unfinishedHooks).keys(), neededBy);
    await round(remaining.filter(awaited_kinds/* mayAwaitKind */.s), awaitedKinds);
    const hookEvents = hookEventsOf(hooks, judged(), settings.unfinishedHooks);
    const withRerun = rerunsAfter(judged(), hookEvents.keys(), neededBy);
    const groups = examined.map((subject) => {
        const entry = entries.get(subject.manifest);
        if (entry !== undefined)
            return [withRestartNotes(withRerun(entry), sources)];
        return hookEntries(subject, hookEvents.get(subject.manifest.set)).map((ofHook) => ({ ...subject, ...ofHook }));
    });
    const plan = withRestartOrder(await planner.withCreationsChecked(groups, awaitedKinds), sources);
    if ((0,commands/* commandNeeds */.jq)(context).isReview && plan.every(({ action }) => action === 'unchanged' || action === 'unknown')) {
        (0,read/* checkExtensionsAreUp */.qQ)(unmarked);
    }
    return { plan, hookEvents };
}

;// CONCATENATED MODULE: ./src/cluster/plan-writes.ts






/** `diff` shows exactly what `apply` then does, because both plan here. */
async function planWrites(placement, { inventory, commit, yieldsTo, live }, options, context) {
    const { file, placed, isFiltered } = placement;
    const { serverSide, forceConflicts, prune } = options;
    const { verb = 'apply' } = (0,commands/* commandNeeds */.jq)(context);
    const keepLive = file.sets.flatMap((set) => set.keepLive);
    context.log.stage('Read');
    const read = await (live ?? (0,examine/* readLiveObjects */.L)(placed, context));
    const examined = await (0,examine/* examine */.s)(read, { verb, serverSide, forceConflicts, keepLive, isFiltered }, context);
    context.log.stage('Plan');
    const unfinishedHooks = inventory?.contents.unfinishedHooks ?? new Map();
    const scope = { sets: file.sets, isFiltered, hasSelector: Boolean(options.selector) };
    const planned = await makePlan(examined, { ...scope, unfinishedHooks }, context);
    if (inventory === undefined)
        return { ...planned, pruning: pruning/* NO_PRUNING */.mn };
    const variant = (0,held/* variantOf */.Bp)(options, commit, placement.cluster);
    (0,ledger/* checkRoom */.kX)(inventory, planned.plan, variant);
    if (verb !== 'apply')
        return { ...planned, pruning: pruning/* NO_PRUNING */.mn };
    return {
        ...planned,
        pruning: await (0,pruning/* planPruning */.Xx)(inventory, placement, planned.plan, { prune, variant, yieldsTo }, context),
    };
}
function entriesOf({ plan, pruning }) {
    return [...plan, ...pruning.deletions, ...pruning.undecided];
}


/***/ })

};
