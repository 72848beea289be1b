export const id = 215;
export const ids = [215];
export const modules = {

/***/ 60215:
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
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/manifests/json.ts
var json = __webpack_require__(57362);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/cluster/clock.ts

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;
/** The moment at which retrying and waiting end. */
class Deadline {
    spanMs;
    end;
    constructor(spanMs) {
        this.spanMs = spanMs;
        this.end = performance.now() + spanMs;
    }
    get remainingMs() {
        return Math.max(0, this.end - performance.now());
    }
    /** This deadline, or an earlier one. */
    within(spanMs) {
        return new Deadline(Math.min(spanMs, this.remainingMs));
    }
    /** Yields at once, then after growing pauses, and a last time when the time is up. */
    async *attempts() {
        yield 0;
        for (let attempt = 1; this.remainingMs > 1; attempt++) {
            await (0,promises_.setTimeout)(Math.min(FIRST_PAUSE_MS * attempt, LONGEST_PAUSE_MS, this.remainingMs));
            yield attempt;
        }
    }
    toString() {
        const seconds = Math.round(this.spanMs / 1000);
        return seconds >= 60 && seconds % 60 === 0 ? `${seconds / 60}m` : `${seconds}s`;
    }
}

;// CONCATENATED MODULE: ./src/cluster/kubectl/messages.ts
const START = /^(Warning: |Error from server|error: |error (when|validating|parsing) |resource mapping not found|unable to |Unable to connect|The connection to |The \S+( ".*")? is invalid|Apply failed with )/;
/** A denial is its author's own text, whose lines may start like any message. Only these surely end it. */
const START_AFTER_DENIAL = /^(Error from server|error when (\w+ "STDIN"|applying patch|retrieving)|Apply failed with )/;
const DENIAL = /admission webhook "[^"]*" denied the request|ValidatingAdmissionPolicy '.*' denied request/;
const LOG_LINE = /^[EWIF]\d{4} \d\d:\d\d:\d\d/;
const NOISE = /failed to migrate|is missing the kubectl.kubernetes.io\/last-applied|which is currently being deleted/;
const NETWORK = /connection (refused|reset)|was refused|\bEOF\b|broken pipe|i\/o timeout|handshake timeout|http2: |stream error|server closed|no route to host/;
const BUSY = /\((TooManyRequests|ServiceUnavailable|InternalError|Timeout|ServerTimeout)\)|etcdserver: |the object has been modified|currently unable to handle|too many requests|an error on the server|unable to return a response in the time/i;
const WEBHOOK_DOWN = /failed calling webhook|conversion webhook for .* failed/;
const ABOUT_THE_CALL = /^(Unable to connect|The connection to |error: (unknown (shorthand )?flag|invalid argument|You must be logged in))|failed to download openapi|failed to get API group|couldn't get current server API group list|^kubectl /;
function readMessages(stderr) {
    const messages = [[]];
    let inDenial = false;
    for (const line of stderr.split(/\r?\n/).filter((each) => !LOG_LINE.test(each))) {
        if ((inDenial ? START_AFTER_DENIAL : START).test(line)) {
            messages.push([]);
            inDenial = false;
        }
        inDenial ||= isDenial(line) && !line.startsWith('Warning: ');
        messages.at(-1)?.push(line);
    }
    const [preamble = '', ...texts] = messages.map((lines) => lines.join('\n').trim());
    const warnings = texts.filter((text) => text.startsWith('Warning: ') && !NOISE.test(text));
    const errors = texts.filter((text) => !text.startsWith('Warning: '));
    // What comes first is a login plugin's or a wrapper's: the cause, when nothing else is said or the login failed.
    if (preamble !== '' && (errors.length === 0 || errors.some(isAboutTheCall)))
        errors.push(preamble);
    return { errors, warnings: warnings.map((text) => text.slice('Warning: '.length)) };
}
/** Whether it is the call that failed, and no object in particular. */
function isAboutTheCall(error) {
    return ABOUT_THE_CALL.test(error) && !isDenial(error);
}
function isAboutAnObject(error) {
    return !isAboutTheCall(error) && /"STDIN"|^Error from server/.test(error);
}
function isDenial(error) {
    return DENIAL.test(error);
}
function isWebhookDown(error) {
    return WEBHOOK_DOWN.test(error);
}
/** Whether the same call may well succeed in a moment. A webhook that is down is a case of its own. */
function isPassing(error) {
    const cause = causeOf(error);
    if (isWebhookDown(cause) || isDenial(cause) || /is invalid\b/.test(cause))
        return false;
    return NETWORK.test(cause) || BUSY.test(`${/^Error from server \(\w+\)/.exec(error)?.[0]} ${cause}`);
}
function isForbidden(error) {
    return /is forbidden: User ".*" cannot \w+ resource/.test(error) && !isDenial(error);
}
/** The server's own words, without kubectl's copy of the patch and without quoted objects: both hold Secret data. */
function causeOf(error) {
    return error
        .replace(/^[^]*?\nfor: "STDIN": /, '')
        .replace(/^error when retrieving current configuration of:[^]*?from server for: "STDIN": /, '')
        .replace(/^[^]*\nfrom server for: "STDIN": /, '')
        .replace(/^(Error from server( \(\w+\))?|error): /, '')
        .replace(/^(error (when \w+|validating) "STDIN": )+/, '')
        .replace(/^(error when (applying|creating) patch.*?):[^]*/, '$1')
        .replace(/ from "STDIN"/, '')
        .replace(/(patch: Invalid value): ".*": (?=strict decoding error|json: |unrecognized type|quantities must|illegal base64)/g, '$1: ')
        .replace(/(patch: Invalid value): "(?:[^"\\]|\\.)*"/g, '$1')
        .replace(/Invalid value: (?:&?[\w.]*(?:\[\]\S*)?\{|\[|"?map\[).*[}\]"](?=: )/g, 'Invalid value')
        .replace(/\n(?: {2}core\.PodSpec\{|@@ -\d)[^]*/, '')
        .replace(/\n(Please review the fields above|ensure CRDs are installed first)[^]*/, '')
        .trim();
}

;// CONCATENATED MODULE: ./src/cluster/kubectl/catalog.ts




const FIRST_CONTACT_MS = 20_000;
const FIRST_CONTACT_RETRIES_MS = 5000;
/** Also our first contact, so it is here that a cluster is found to be out of reach. */
async function readCatalog(kubectl, context) {
    let errors = [];
    let catalog = new Map();
    for await (const attempt of new Deadline(FIRST_CONTACT_RETRIES_MS).attempts()) {
        const answer = await kubectl(['api-resources', '--no-headers'], { timeoutMs: FIRST_CONTACT_MS });
        catalog = parseTable(answer.stdout);
        errors = answer.errors;
        // An aggregated API that is down fails the call for good, and leaves the rest of the list.
        if (answer.ok || (catalog.has('Namespace') && attempt > 0))
            break;
        if (catalog.size === 0 && !errors.some(isPassing))
            break;
    }
    if (catalog.size > 0)
        return catalog;
    const hint = "Check the kubeconfig's server and credentials, and that this machine can reach that server.";
    throw new problems/* UserError */.yo(`Cannot reach the cluster of context "${context}": ${errors.map(causeOf).join('\n')}`, { hint });
}
/** Rows are NAME [SHORTNAMES] APIVERSION NAMESPACED KIND. Older kubectl has no JSON for this. */
function parseTable(table) {
    const kinds = new Map();
    for (const row of table.split('\n')) {
        const [resource = '', ...columns] = row.trim().split(/\s+/);
        const [apiVersion, namespaced, kind] = columns.slice(-3);
        if (apiVersion && kind)
            kinds.set((0,identity/* typeOf */.QP)({ apiVersion, kind }), { apiVersion, resource, namespaced: namespaced === 'true' });
    }
    return kinds;
}

// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
// EXTERNAL MODULE: ./src/core/yaml.ts + 5 modules
var yaml = __webpack_require__(57121);
// EXTERNAL MODULE: ./src/cluster/kubectl/credentials.ts
var credentials = __webpack_require__(10401);
;// CONCATENATED MODULE: ./src/cluster/kubectl/kubeconfig.ts





/** Reads the `kubeconfig` option, and makes its credentials secret. No error quotes it. */
function parseKubeconfig(text, secrets) {
    for (const credential of (0,credentials/* kubeconfigCredentials */.a)(text))
        secrets.add(credential);
    const hint = 'Give the text of the file, plain or base64, not its path. For a file, set KUBECONFIG instead.';
    let config;
    try {
        config = (0,json/* toJson */.aB)((0,yaml/* readYaml */.g)(text, { file: 'kubeconfig' }).value);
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
    if (!(0,json/* textAt */.$6)(cluster, 'cluster', 'server'))
        throw new problems/* UserError */.yo(`The kubeconfig has no server for its context "${name}"`);
    return { name, namespace: (0,json/* textAt */.$6)(context, 'context', 'namespace') || 'default' };
}

// EXTERNAL MODULE: ./src/core/process.ts
var process = __webpack_require__(99978);
;// CONCATENATED MODULE: ./src/cluster/kubectl/kubectl.ts





function createKubectl(settings) {
    // A kuberc file adds default flags, which would change what our calls do.
    const env = { ...settings.env, KUBERC: 'off' };
    return async (args, { input, timeoutMs = settings.timeoutMs } = {}) => {
        const file = input === undefined ? undefined : openInput(settings.folder, input);
        try {
            const call = { env, cwd: settings.cwd, input: file, timeoutMs };
            return answerOf(await (0,process/* runProcess */.R)(settings.program, [...args, ...settings.flags], call), timeoutMs);
        }
        catch (error) {
            throw notStarted(settings.program, error);
        }
        finally {
            if (file !== undefined)
                (0,external_node_fs_.closeSync)(file);
        }
    };
}
let inputs = 0;
/**
 * A file with no name, not a pipe: were we killed while writing to a pipe, kubectl would apply the part of a document
 * that it had got.
 */
function openInput(folder, text) {
    const path = (0,external_node_path_.join)(folder, `input-${inputs++}`);
    (0,external_node_fs_.writeFileSync)(path, text, { mode: 0o600 });
    const file = (0,external_node_fs_.openSync)(path, 'r');
    (0,external_node_fs_.rmSync)(path);
    return file;
}
function answerOf({ status, timedOut, stdout, stderr }, timeoutMs) {
    const { errors, warnings } = readMessages(stderr);
    if (status === 0)
        return { ok: true, stdout, errors: [], warnings };
    const ending = timedOut
        ? `got no answer in ${Math.round(timeoutMs / 1000)}s (i/o timeout)`
        : `ended with status ${status}`;
    const unexplained = timedOut || status === null || errors.length === 0;
    return { ok: false, stdout, errors: unexplained ? [`kubectl ${ending}`, ...errors] : errors, warnings };
}
function notStarted(program, error) {
    const code = error.code;
    if (code === undefined)
        return error;
    const hint = 'Install it (in a workflow: "uses: azure/setup-kubectl@v4"; elsewhere: https://kubernetes.io/docs/tasks/tools/), ' +
        'or give its path in the "kubectl" option.';
    const cause = code === 'ENOENT' ? 'is not installed: there is no program' : `cannot be started (${code}) as`;
    return new problems/* UserError */.yo(`kubectl ${cause} "${program}"`, { hint });
}

;// CONCATENATED MODULE: ./src/cluster/kubectl/connect.ts









/** One call may take this long even under a short `timeout`, which is meant for waiting. */
const SHORTEST_CALL_LIMIT_MS = 120_000;
const POD_NAMESPACE_FILE = '/var/run/secrets/kubernetes.io/serviceaccount/namespace';
/** Lends `use` the cluster. The kubeconfig, and any token that a login plugin leaves beside it, go on every way out. */
function withClusters(run, file, use) {
    const { options } = run;
    const given = options.kubeconfig === undefined ? undefined : parseKubeconfig(options.kubeconfig, run.secrets);
    return (0,cleanup/* withTempFolder */.J)(options.tempDir, async (folder) => {
        const path = (0,external_node_path_.join)(folder, 'kubeconfig');
        if (options.kubeconfig !== undefined)
            (0,external_node_fs_.writeFileSync)(path, options.kubeconfig, { mode: 0o600 });
        const env = given === undefined ? options.env : { ...options.env, KUBECONFIG: path };
        const timeoutMs = Math.max(options.timeoutMs, SHORTEST_CALL_LIMIT_MS);
        const settings = { program: options.kubectl, env, cwd: options.workspace, folder, timeoutMs };
        const connect = async (flags) => {
            const ownFile = connect_valueOf('kubeconfig', flags);
            const config = ownFile === undefined && given !== undefined ? given : await viewConfig({ ...settings, flags });
            const override = connect_valueOf('context', flags) ?? options.context;
            const wanted = override ?? file.context;
            const inPod = wanted === undefined && (0,json/* listAt */.gT)(config, 'contexts').length === 0 && env.KUBERNETES_SERVICE_HOST;
            const context = inPod ? podContext(options) : findContext(config, wanted, override ? undefined : file.contextAt);
            const kubectl = createKubectl({ ...settings, flags: inPod ? flags : [`--context=${context.name}`, ...flags] });
            return { kubectl, context, catalog: await readCatalog(kubectl, context.name) };
        };
        const connected = new Map();
        const reachedBy = (flags) => {
            const cluster = connected.get(flags.join('\n')) ?? connect(flags);
            connected.set(flags.join('\n'), cluster);
            return cluster;
        };
        return use({ main: await reachedBy([]), reachedBy });
    });
}
async function viewConfig(settings) {
    const answer = await createKubectl(settings)(['config', 'view', '--output=json']);
    try {
        if (answer.ok)
            return JSON.parse(answer.stdout);
    }
    catch {
        throw new problems/* UserError */.yo(`"${settings.program}" does not answer as kubectl does`, {
            hint: 'Check the "kubectl" option.',
        });
    }
    throw new problems/* UserError */.yo(`kubectl cannot read the kubeconfig: ${answer.errors.map(causeOf).join('\n')}`);
}
/** With no kubeconfig, kubectl in a pod uses that pod's account and namespace. */
function podContext({ env }) {
    const mounted = (0,external_node_fs_.existsSync)(POD_NAMESPACE_FILE) ? (0,external_node_fs_.readFileSync)(POD_NAMESPACE_FILE, 'utf8').trim() : '';
    return { name: 'in-cluster', namespace: env.POD_NAMESPACE || mounted || 'default' };
}
function connect_valueOf(name, flags) {
    return flags.findLast((flag) => flag.startsWith(`--${name}=`))?.slice(name.length + 3);
}

// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(62590);
// EXTERNAL MODULE: ./src/cluster/definitions.ts
var definitions = __webpack_require__(4700);
// EXTERNAL MODULE: ./src/manifests/live.ts
var manifests_live = __webpack_require__(58222);
;// CONCATENATED MODULE: ./src/cluster/plan/relocate.ts




/** The object with `namespace` written into it, and without the `--namespace` of its set. */
function relocated(placed, namespace) {
    const { manifest } = placed;
    const id = { ...placed.id, namespace };
    const args = { ...manifest.args, write: manifest.args.write.filter((flag) => !flag.startsWith('--namespace=')) };
    const object = (0,manifests_live/* inNamespace */.d2)(manifest.object, id);
    const keepsText = namespace === undefined || (0,identity/* idOf */.TH)(manifest.object).namespace === namespace;
    const text = keepsText ? manifest.text : textIn(namespace, manifest);
    return { ...placed, id, manifest: { ...manifest, id, args, object, text } };
}
/** From the text, since the object has lost the last digits of large integers. */
function textIn(namespace, { text, at }) {
    // A manifest is known to be a map with a map of metadata.
    const document = (0,yaml/* readYaml */.g)(text, { file: at.file }).value;
    const metadata = new Map(document.get('metadata')).set('namespace', namespace);
    return `${(0,json/* toJsonText */.jj)(new Map(document).set('metadata', metadata))}\n`;
}

;// CONCATENATED MODULE: ./src/cluster/plan/place.ts





/** Each `--namespace` takes kubectl calls of its own. Beyond this many, the namespace goes into the objects instead. */
const MOST_NAMESPACE_FLAGS = 4;
/** Gives each object its cluster and the namespace that kubectl would, which can show two of them to be one. */
async function place(manifests, clusters, run) {
    const crds = manifests.filter(({ id }) => (0,definitions/* isType */.Xj)(id, definitions/* CRD */.mm));
    const defined = new Map(crds.map(({ object }) => [(0,definitions/* definedType */.Gz)(object), (0,json/* textAt */.$6)(object, 'spec', 'scope') !== 'Cluster']));
    const clusterOf = new Map();
    for (const manifest of manifests) {
        const { id, args } = manifest;
        const cluster = await clusters.reachedBy(args.connection);
        const namespaced = cluster.catalog.get((0,identity/* typeOf */.QP)(id))?.namespaced ?? defined.get((0,identity/* typeOf */.QP)(id)) ?? id.namespace !== undefined;
        const namespace = namespaced ? (id.namespace ?? cluster.context.namespace) : undefined;
        clusterOf.set({ ...manifest, id: { ...id, namespace } }, cluster);
    }
    const placed = (0,duplicates/* dropDuplicates */.G)([...clusterOf.keys()], run.warn).map((manifest) => ({
        id: manifest.id,
        cluster: clusterOf.get(manifest) ?? clusters.main,
        manifest,
    }));
    const namespaces = new Set(manifests.map(({ args }) => args.namespace));
    return namespaces.size > MOST_NAMESPACE_FLAGS ? placed.map(withoutNamespaceFlag) : placed;
}
function withoutNamespaceFlag(placed) {
    const { namespace, wholeSet } = placed.manifest.args;
    // --prune goes by the flag.
    return namespace === undefined || wholeSet.length > 0 ? placed : relocated(placed, placed.id.namespace);
}

;// CONCATENATED MODULE: ./src/cluster/changes.ts


/** The plan as a report shows it. `written` is given by a run that set out to write. */
function changesOf(plan, written) {
    return plan.map((entry) => {
        const { action, manifest, unchecked, reason } = entry;
        const outcome = written?.get(entry);
        const wasDue = written !== undefined && entry.write && (action !== 'unchanged' || outcome?.result === 'failed');
        return {
            action,
            id: outcome?.object === undefined ? entry.id : (0,identity/* idOf */.TH)(outcome.object),
            set: manifest?.set,
            at: manifest?.at,
            ...versionsOf(entry),
            unchecked,
            reason,
            error: outcome?.error ?? entry.error,
            result: wasDue ? (outcome?.result ?? 'not-attempted') : undefined,
        };
    });
}
function versionsOf({ action, id, live, after }) {
    if (action === 'delete') {
        // What was secret in an object that is no longer rendered cannot be known, so only its name is shown.
        const { apiVersion, kind, name, namespace } = id;
        return { before: { apiVersion, kind, metadata: namespace === undefined ? { name } : { name, namespace } } };
    }
    return after === undefined ? {} : { before: live && (0,manifests_live/* withoutBookkeeping */.Pr)(live), after: (0,manifests_live/* withoutBookkeeping */.Pr)(after) };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(38472);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __webpack_require__(12112);
;// CONCATENATED MODULE: ./src/cluster/kubectl/batches.ts





/** kubectl sends one request at a time, so a few run side by side. More than the cores gain nothing. */
const SIDE_BY_SIDE = Math.min(4, Math.max(2, (0,external_node_os_.availableParallelism)()));
/** Starting kubectl costs about as much as this many objects. */
const SMALLEST_BATCH = 25;
/** kubectl holds a whole batch in memory, and one call has a time limit. */
const LARGEST_BATCH = 250;
/** Shares `targets` out among few kubectl calls. Those in one call have the same cluster and flags. */
async function inBatches(targets, flagsOf, work) {
    const batches = [...(0,group/* groupBy */.$)(targets, ({ cluster }) => cluster)].flatMap(([cluster, onCluster]) => [...(0,group/* groupBy */.$)(onCluster, (target) => JSON.stringify(flagsOf(target)))].flatMap(([flags, alike]) => shareOut(alike).map((share) => ({ cluster, flags: JSON.parse(flags), targets: share }))));
    await (0,parallel/* mapParallel */.E)(batches, SIDE_BY_SIDE, work);
}
function shareOut(items) {
    const wanted = Math.min(SIDE_BY_SIDE, Math.floor(items.length / SMALLEST_BATCH));
    const size = Math.ceil(items.length / Math.max(wanted, Math.ceil(items.length / LARGEST_BATCH)));
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}
function asStream(documents) {
    return documents.map((text) => `---\n${text}`).join('');
}
/** Just enough of an object to name it, in a version that the cluster serves. */
function stubOf({ id, cluster }, ownVersion) {
    const apiVersion = ownVersion ? id.apiVersion : (cluster.catalog.get((0,identity/* typeOf */.QP)(id))?.apiVersion ?? id.apiVersion);
    return `${(0,json/* toJsonText */.jj)({ apiVersion, kind: id.kind, metadata: { name: id.name, namespace: id.namespace ?? '' } })}\n`;
}
/** Reads `--output=json`: nothing, one object, a list, or several objects one after the other. */
function objectsIn(stdout) {
    // An object ends at a brace in the first column. A kubectl that was stopped leaves one that does not.
    return stdout
        .split(/(?<=^\})\r?\n/m)
        .filter((text) => text.endsWith('\n}'))
        .map((text) => JSON.parse(text))
        .flatMap((value) => ((0,json/* own */.ZV)(value, 'kind') === 'List' ? (0,json/* listAt */.gT)(value, 'items') : [value]))
        .filter(json/* isObject */.Gv);
}
/** The server's warnings name no object, so one is placed only at an object that it plainly is about. */
function passOnWarnings(warnings, targets, warn) {
    for (const warning of warnings) {
        const named = ({ id }) => warning.includes(`${id.apiVersion} ${id.kind} `);
        const { manifest } = (targets.length === 1 ? targets[0] : targets.find(named)) ?? {};
        warn({ message: `The server warns: ${warning}`, at: manifest?.at, set: manifest?.set });
    }
}

;// CONCATENATED MODULE: ./src/cluster/kubectl/list.ts





/** Fewer objects of one kind and namespace are read sooner one by one than a kubectl starts. */
const WORTH_A_LIST = 40;
/** A list may bring this many times the objects that were asked for. */
const MOST_SURPLUS = 3;
/**
 * Reads what it can with one list per kind and namespace, which is several times faster than a request per object.
 * A target that is in the result with `undefined` does not exist; of one that is not in it, nothing is known.
 */
async function readByListing(targets, { keepsManagers, warn }) {
    const found = new Map();
    // Others' Secrets are none of our business.
    const listable = targets.filter(({ id }) => (0,identity/* typeOf */.QP)(id) !== 'Secret');
    const groups = [...(0,group/* groupBy */.$)(listable, ({ cluster }) => cluster).values()].flatMap((onCluster) => [
        ...(0,group/* groupBy */.$)(onCluster, pathOf),
    ]);
    const large = groups.filter(([path, alike]) => path !== undefined && alike.length >= WORTH_A_LIST);
    await (0,parallel/* mapParallel */.E)(large, SIDE_BY_SIDE, async ([path, alike]) => {
        const answer = await alike[0]?.cluster.kubectl(['get', `--raw=${path}?limit=${alike.length * MOST_SURPLUS}`]);
        // The credentials may be allowed to get and not to list.
        if (!answer?.ok)
            return;
        passOnWarnings(answer.warnings, alike, warn);
        const list = JSON.parse(answer.stdout);
        const byName = new Map((0,json/* listAt */.gT)(list, 'items')
            .filter(json/* isObject */.Gv)
            .map((item) => [(0,identity/* idOf */.TH)(item).name, item]));
        for (const target of alike) {
            const { apiVersion, kind, name } = target.id;
            const item = byName.get(name);
            const metadata = (0,json/* without */.FF)((0,json/* objectAt */.lJ)(item, 'metadata'), ...(keepsManagers(target) ? [] : ['managedFields']));
            if (item !== undefined)
                found.set(target, { ...item, apiVersion, kind, metadata });
            else if (!(0,json/* textAt */.$6)(list, 'metadata', 'continue'))
                found.set(target, undefined);
        }
    });
    return found;
}
function pathOf({ id, cluster }) {
    const resource = cluster.catalog.get((0,identity/* typeOf */.QP)(id))?.resource;
    const namespace = id.namespace === undefined ? [] : ['namespaces', id.namespace];
    const segments = [(0,identity/* groupOf */.F8)(id) === '' ? 'api' : 'apis', ...id.apiVersion.split('/'), ...namespace, resource];
    // A raw path is sent as it is, so no template's text may add to it.
    return segments.every((segment) => /^[a-z0-9][a-z0-9.-]*$/.test(segment ?? '')) &&
        id.apiVersion.split('/').length <= 2
        ? `/${segments.join('/')}`
        : undefined;
}

;// CONCATENATED MODULE: ./src/cluster/kubectl/write-flags.ts
/** One set's `args` serve every command, though kubectl takes some flags on some verbs only. */
const ONLY_FOR = [
    [/^--(force-conflicts|overwrite|openapi-patch)\b/, ['apply']],
    [/^--(validate|field-manager|record|save-config)\b/, ['apply', 'create', 'replace']],
    [/^--(cascade|grace-period|ignore-not-found|now)\b/, ['delete']],
    // The waiting is ours.
    [/^--(wait|timeout)\b/, []],
];
function isServerSide(manifest, options) {
    return options.serverSide || manifest?.args.serverSide === true;
}
/** The verb and flags of a call that writes the objects on its standard input. */
function writeFlags(verb, manifest, dryRun, options) {
    const fits = (flag) => ONLY_FOR.find(([pattern]) => pattern.test(flag))?.[1].includes(verb) ?? true;
    const ofSet = (manifest?.args.write ?? []).filter(fits);
    return [
        verb,
        '--filename=-',
        ...verbFlags(verb, manifest, options),
        ...ofSet,
        ...(dryRun ? ['--dry-run=server'] : []),
    ];
}
function verbFlags(verb, manifest, options) {
    if (verb === 'delete')
        return ['--ignore-not-found', '--wait=false'];
    const serverSide = isServerSide(manifest, options);
    if (verb !== 'apply')
        return serverSide ? [] : ['--save-config'];
    // By default kubectl parses the OpenAPI document again for each object, which is twenty times slower.
    if (!serverSide)
        return ['--openapi-patch=false'];
    return ['--server-side', '--show-managed-fields', ...(options.forceConflicts ? ['--force-conflicts'] : [])];
}

;// CONCATENATED MODULE: ./src/cluster/kubectl/read.ts







const FORBIDDEN_OBJECT = /(\S+?)(?:\.\S+)? "([^"]*)" is forbidden: User .*?(?:in the namespace "([^"]*)"|at the cluster scope)/;
/** The live objects. One that cannot be read hides none of the others. */
async function readLive(targets, run, deadline) {
    const readings = new Map();
    const read = async (batch, ownVersion) => {
        const input = asStream(batch.targets.map((target) => stubOf(target, ownVersion)));
        const args = ['get', '--filename=-', '--ignore-not-found', '--output=json', ...batch.flags];
        const { stdout, errors, warnings } = await ask(batch.cluster, args, deadline, input);
        passOnWarnings(warnings, batch.targets, run.warn);
        if (errors.some(isAboutTheCall))
            throw new problems/* UserError */.yo(`Cannot read from the cluster: ${errors.map(causeOf).join('\n')}`);
        const found = new Map(objectsIn(stdout).map((object) => [(0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(object)), object]));
        const forbidden = new Map(errors.filter(isForbidden).map((error) => [FORBIDDEN_OBJECT.exec(error)?.slice(1).join('/'), error]));
        const [other] = errors.filter((error) => !FORBIDDEN_OBJECT.test(error));
        const doubtful = [];
        for (const target of batch.targets) {
            const { id, cluster } = target;
            const live = found.get((0,identity/* keyOf */.TN)(id));
            const refusal = forbidden.get([cluster.catalog.get((0,identity/* typeOf */.QP)(id))?.resource, id.name, id.namespace].join('/'));
            readings.set(target, live ? { live } : { unreadable: refusal && causeOf(refusal) });
            if (!live && !refusal && other !== undefined)
                doubtful.push(target);
        }
        // Other errors need not name their object, but they are about a whole kind: a version that is not served yet, a
        // conversion webhook or an aggregated API that is down.
        const kinds = [...(0,group/* groupBy */.$)(doubtful, ({ id }) => `${id.apiVersion} ${id.kind}`).values()];
        for (const alike of kinds) {
            if (alike.length < batch.targets.length && kinds.length > 1)
                await read({ ...batch, targets: alike }, ownVersion);
            else if (!other?.includes('no matches for kind'))
                for (const target of alike)
                    readings.set(target, { unreadable: causeOf(other ?? '') });
            else if (ownVersion)
                await read({ ...batch, targets: alike }, false);
        }
    };
    // They double the size of an object, and matter only where it is, or may have been, applied server-side.
    const keepsManagers = ({ manifest }) => manifest === undefined || isServerSide(manifest, run.options);
    for (const [target, live] of await readByListing(targets, { keepsManagers, warn: run.warn }))
        readings.set(target, { live });
    const rest = targets.filter((target) => !readings.has(target));
    await inBatches(rest, (target) => (keepsManagers(target) ? ['--show-managed-fields'] : []), (batch) => read(batch, true));
    return readings;
}
/** The objects of a kind, or nothing when they cannot be listed. */
async function listObjects(cluster, args, deadline) {
    const answer = await ask(cluster, ['get', ...args, '--output=json'], deadline);
    return answer.ok ? objectsIn(answer.stdout) : undefined;
}
/** A call that changes nothing, repeated after a passing fault. */
async function ask({ kubectl }, args, deadline, input) {
    let answer = await kubectl(args, { input });
    for await (const attempt of deadline.attempts()) {
        if (attempt > 0)
            answer = await kubectl(args, { input });
        if (!answer.errors.some(isPassing))
            break;
    }
    return answer;
}

;// CONCATENATED MODULE: ./src/cluster/inventory/format.ts




const FORMAT_VERSION = '1';
/** The label by which inventories find each other, and the annotation on an object that one has taken over. */
const INVENTORY_KEY = 'kontemplate.io/inventory';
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
    const items = parseItems(field('objects')) ??
        refuse('is damaged', 'Delete the ConfigMap: the next apply lists all that it renders again.');
    const owner = { repository: field('repository'), clusterFile: field('clusterFile') };
    return { owner, items: new Map(items.map((item) => [keyOfItem(item), item])) };
}
function parseItems(text) {
    const isItem = (item) => ['group', 'kind', 'name'].every((key) => (0,json/* textAt */.$6)(item, key) !== undefined);
    try {
        const items = JSON.parse(text);
        return Array.isArray(items) && items.every(isItem) ? items : undefined;
    }
    catch {
        return undefined;
    }
}
/** Keeps the metadata of `stored`, whose resourceVersion makes the server refuse to overwrite another run's write. */
function encodeInventory({ owner, items }, { namespace, name }, stored) {
    const lines = [...items.keys()].sort().map((key) => JSON.stringify(items.get(key)));
    const labels = { ...(0,json/* objectAt */.lJ)(stored, 'metadata', 'labels'), [INVENTORY_KEY]: 'true' };
    return {
        apiVersion: 'v1',
        kind: 'ConfigMap',
        metadata: { ...(0,json/* objectAt */.lJ)(stored, 'metadata'), namespace, name, labels },
        data: { formatVersion: FORMAT_VERSION, ...owner, objects: `[\n${lines.join(',\n')}\n]\n` },
    };
}

;// CONCATENATED MODULE: ./src/cluster/inventory/ledger.ts









// What a run enters in the inventory, and when.
/** Beyond the run's `timeout`: a call that is under way when it ends, and clocks that differ. */
const PENDING_SLACK_MS = 10 * 60_000;
const RESERVING_MS = 5000;
/** An object with a made-up name is a new one in every run, and one in another cluster is out of this one's reach. */
function isListable({ manifest }) {
    return (manifest !== undefined && !(0,identity/* hasGeneratedName */.HO)(manifest.object) && !manifest.args.elsewhere && !manifest.args.dryRun);
}
function itemFor(id) {
    return { group: (0,identity/* groupOf */.F8)(id), kind: id.kind, namespace: id.namespace, name: id.name };
}
/** Throws for what would keep the run from being recorded, while nothing has been changed yet. */
async function checkWritable(inventory, plan) {
    const { at, namespace } = inventory.name;
    if (plan.some(({ id }) => (0,identity/* keyOf */.TN)(id) === (0,identity/* keyOf */.TN)(inventory.target.id))) {
        throw new problems/* UserError */.yo(`A template renders the ConfigMap ${inventory}, which is the inventory`, {
            at,
            hint: 'Rename one of them.',
        });
    }
    const comesFirst = plan.some(({ id, action }) => (0,definitions/* isType */.Xj)(id, 'Namespace') && id.name === namespace && action === 'create');
    const refusal = comesFirst ? undefined : await inventory.refusal();
    if (refusal !== undefined)
        throw new problems/* UserError */.yo(`Cannot write the inventory ${inventory}: ${refusal}`, { at });
}
/** Lists what is about to be created, so that a run that is killed orphans nothing. */
async function reserve(inventory, plan, held, run) {
    const pendingUntil = new Date(Date.now() + run.options.timeoutMs + PENDING_SLACK_MS).toISOString();
    const coming = plan.filter((entry) => isListable(entry) && (entry.action === 'create' || entry.action === 'recreate'));
    const change = (items) => {
        for (const { id } of coming)
            items.set((0,identity/* keyOf */.TN)(id), { ...itemFor(id), uid: items.get((0,identity/* keyOf */.TN)(id))?.uid, pendingUntil });
        hold(items, held);
    };
    try {
        await inventory.update(change, RESERVING_MS);
    }
    catch (error) {
        // This may be the change that repairs the webhook. The objects are then listed straight after.
        if (!(0,problems/* problemsOf */.GW)(error).every(({ message }) => isWebhookDown(message)))
            throw error;
    }
}
/** Lists, with its UID, each object that is now as rendered, and withdraws what was reserved and not created. */
async function record(inventory, plan, written, held, run) {
    const listable = plan.filter(isListable);
    const isOurs = (entry) => !entry.write || written.get(entry)?.result === 'done';
    const known = (entry) => written.get(entry)?.object ?? (entry.action === 'recreate' ? undefined : entry.live);
    // A write whose answer was lost may have been carried out.
    const doubtful = listable.filter((entry) => written.has(entry) && known(entry) === undefined);
    const readings = await readLive(doubtful, run, new Deadline(RESERVING_MS));
    await markTakenOver(inventory, listable.filter(isOurs), run);
    await inventory.read();
    await inventory.update((items) => {
        for (const entry of listable) {
            const [key, live] = [(0,identity/* keyOf */.TN)(entry.id), known(entry) ?? readings.get(entry)?.live];
            const item = items.get(key);
            if (live !== undefined && (isOurs(entry) || isListedAs(item, live)))
                items.set(key, { ...itemFor(entry.id), uid: (0,manifests_live/* uidOf */.kz)(live) });
            else if (item?.uid === undefined && !readings.get(entry)?.unreadable)
                items.delete(key);
        }
        hold(items, held);
    });
}
function forget(inventory, items) {
    return inventory.update((latest) => {
        // Another run may have listed a new object of that name since.
        for (const item of items)
            if (JSON.stringify(latest.get(keyOfItem(item))) === JSON.stringify(item))
                latest.delete(keyOfItem(item));
    });
}
function hold(items, keys) {
    for (const key of keys) {
        const item = items.get(key);
        if (item !== undefined)
            items.set(key, { ...item, held: true });
    }
}
/** The inventory that had an object before may not be allowed to read ours. The annotation tells it not to prune. */
async function markTakenOver(inventory, entries, run) {
    const taken = entries.filter(({ id, live, action }) => {
        const isNewToUs = live !== undefined && !isListedAs(inventory.items.get((0,identity/* keyOf */.TN)(id)), live);
        return isNewToUs && action !== 'recreate' && !(0,definitions/* holdsData */.VU)(id) && takenOverBy(live) !== String(inventory);
    });
    await inBatches(taken, () => [], async ({ cluster, targets }) => {
        const input = asStream(targets.map((target) => stubOf(target, true)));
        const { ok, errors } = await cluster.kubectl(['annotate', '--filename=-', '--overwrite', `${INVENTORY_KEY}=${inventory}`], { input });
        if (!ok)
            run.warn({
                message: `Cannot mark what the inventory ${inventory} takes over: ${causeOf(errors[0] ?? '')}`,
                at: inventory.name.at,
            });
    });
}

// EXTERNAL MODULE: ./src/config/kubectl-args.ts
var kubectl_args = __webpack_require__(83116);
;// CONCATENATED MODULE: ./src/cluster/kubectl/submit.ts






const NAMESPACE = /(?:namespaces|Namespace:|in the namespace) "([^"]+)"/;
/** Sends objects to the server, and finds out what became of each. */
async function submit_submit(targets, request, run) {
    const responses = new Map();
    const flagsOf = (target) => writeFlags(request.verbOf(target), target.manifest, request.dryRun, run.options);
    let pending = targets;
    for await (const attempt of request.deadline.attempts()) {
        if (attempt > 0)
            run.progress(`The server had a passing fault; trying ${pending.length} again`);
        await inBatches(pending, flagsOf, (batch) => new Submission(request.dryRun, run, responses).send(batch));
        pending = pending.filter((target) => mayRepeat(target, responses.get(target)?.error, request.dryRun));
        if (pending.length === 0)
            break;
    }
    return responses;
}
/** A request whose answer was lost may have been carried out, and a second `generateName` would make a second object. */
function mayRepeat({ manifest }, error, dryRun) {
    if (error === undefined || !isPassing(error))
        return false;
    return dryRun || manifest === undefined || !(0,identity/* hasGeneratedName */.HO)(manifest.object) || error.includes('(TooManyRequests)');
}
class Submission {
    dryRun;
    run;
    responses;
    constructor(dryRun, run, responses) {
        this.dryRun = dryRun;
        this.run = run;
        this.responses = responses;
    }
    async send(batch) {
        const [verb] = batch.flags;
        const answer = await this.call(batch, verb === 'delete' ? 'name' : 'json');
        const silent = this.record(batch.targets, verb === 'delete' ? [] : objectsIn(answer.stdout));
        if (answer.ok)
            for (const target of silent)
                this.responses.set(target, {});
        else if (batch.targets.length === 1 || answer.errors.some(isAboutTheCall))
            this.failAll(silent, answer);
        else if (verb === 'apply')
            await this.sortOutByName(batch, await this.call(batch, 'name'));
        else if (verb === 'delete')
            await this.sortOutByName(batch, answer);
        else
            await this.blame({ ...batch, targets: silent }, answer);
    }
    async call({ cluster, flags, targets }, output) {
        const documentOf = (target) => flags[0] === 'delete' || !target.manifest ? stubOf(target, false) : target.manifest.text;
        const answer = await cluster.kubectl([...flags, `--output=${output}`], { input: asStream(targets.map(documentOf)) });
        passOnWarnings(answer.warnings, targets, this.run.warn);
        return answer;
    }
    /** Gives each printed object to its target, and returns the targets that got none. */
    record(targets, objects) {
        const byName = new Map(objects.map((object) => [(0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(object)), object]));
        const byPrefix = (0,group/* groupBy */.$)(objects, (object) => (0,identity/* keyOf */.TN)({ ...(0,identity/* idOf */.TH)(object), name: `${(0,json/* textAt */.$6)(object, 'metadata', 'generateName')}*` }));
        return targets.filter((target) => {
            const object = byName.get((0,identity/* keyOf */.TN)(target.id)) ?? byPrefix.get((0,identity/* keyOf */.TN)(target.id))?.shift();
            if (object !== undefined)
                this.responses.set(target, { object });
            return object === undefined;
        });
    }
    /** When one object fails, `apply --output=json` prints none. Names are printed, but without their namespace. */
    async sortOutByName(batch, answer) {
        const printed = (0,group/* groupBy */.$)(answer.stdout.split(/\r?\n/), (line) => line);
        const namesakes = (0,group/* groupBy */.$)(batch.targets, ({ id }) => printedName(id));
        const passed = ({ id }) => answer.ok || printed.get(printedName(id))?.length === namesakes.get(printedName(id))?.length;
        const accepted = batch.targets.filter(passed);
        for (const target of accepted)
            this.responses.set(target, {});
        await this.blame({ ...batch, targets: batch.targets.filter((target) => !passed(target)) }, answer);
        const worthAsking = this.dryRun && batch.flags[0] === 'apply' && accepted.length > 0;
        if (worthAsking && accepted.length < batch.targets.length)
            await this.send({ ...batch, targets: accepted });
        else if (worthAsking)
            this.failAll(accepted, { ...answer, errors: ['Error from server (Timeout): two dry runs disagree'] });
    }
    /** An error need not name its object. Errors come in the order of their objects, after those about unknown kinds. */
    async blame(batch, answer) {
        if (answer.errors.some(isAboutTheCall))
            return this.failAll(batch.targets, answer);
        const unknownKinds = answer.errors.filter((error) => error.includes('no matches for kind'));
        const errors = answer.errors.filter((error) => !error.includes('no matches for kind'));
        const suspects = batch.targets.filter((target) => {
            const error = unknownKinds.find((each) => each.includes(`kind "${target.id.kind}" in version "${target.id.apiVersion}"`));
            if (error !== undefined)
                this.responses.set(target, { error: error.slice(error.indexOf('no matches for kind')) });
            return error === undefined;
        });
        if (lineUp(errors, suspects)) {
            return suspects.forEach((target, index) => this.responses.set(target, { error: errors[index] }));
        }
        for (const targets of divide(suspects, errors))
            if (targets.length > 0)
                await this.send({ ...batch, targets });
    }
    failAll(targets, { errors }) {
        // When the call broke off, what it had said of single objects is not about all of them.
        const shared = errors.some(isAboutTheCall) ? errors.filter((each) => !isAboutAnObject(each)) : errors;
        for (const target of targets)
            this.responses.set(target, { error: shared.join('\n') });
    }
}
function lineUp(errors, suspects) {
    // For an older server kubectl validates by itself, and tells of that first.
    const kinds = new Set(errors.map((error) => error.includes('error validating "STDIN"')));
    return (kinds.size <= 1 &&
        suspects.length === errors.length &&
        suspects.every(({ id }, index) => mayBeAbout(errors[index] ?? '', id)));
}
/** Namesakes mostly fail by namespace (it is new, or forbidden), and are then told apart in one step. Else in halves. */
function divide(suspects, errors) {
    const named = new Set(errors.flatMap((error) => NAMESPACE.exec(error)?.slice(1) ?? []));
    const parts = (0,group/* groupBy */.$)(suspects, ({ id }) => named.has(id.namespace ?? ''));
    const half = Math.ceil(suspects.length / 2);
    return parts.size === 2 ? [...parts.values()] : [suspects.slice(0, half), suspects.slice(half)];
}
function printedName(id) {
    return `${(0,identity/* typeOf */.QP)(id).toLowerCase()}/${id.name}`;
}
function mayBeAbout(error, { name }) {
    const named = /^Name: "(.*)", Namespace: /m.exec(error) ?? /^[^\n{]*? "([^"]*)" is invalid/.exec(error);
    return named === null || named[1] === name || name.endsWith('*');
}

// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(95461);
;// CONCATENATED MODULE: ./src/cluster/plan/examine.ts







/** A server that is out of order for longer than this has no passing fault, and nothing has been changed yet. */
const PLANNING_RETRIES_MS = 30_000;
function planningDeadline({ options }) {
    return new Deadline(Math.min(options.timeoutMs, PLANNING_RETRIES_MS));
}
async function examine(placed, run) {
    const mayExist = placed.filter(({ id, cluster, manifest }) => cluster.catalog.has((0,identity/* typeOf */.QP)(id)) && !(0,identity/* hasGeneratedName */.HO)(manifest.object));
    run.progress('Reading the live objects');
    const readings = await readLive(mayExist, run, planningDeadline(run));
    const objects = [...readings.values()].flatMap(({ live }) => (live ? [live] : []));
    // What a Secret holds now is as secret as what it will hold.
    (0,secret_data/* learnSecretData */.pM)([...objects, ...objects.filter(secret_data/* isSecret */.$f).map((secret) => (0,manifests_live/* lastApplied */.EY)(secret) ?? {})], run.secrets);
    return placed.map((each) => {
        const reading = readings.get(each);
        const isPatched = ['diff', 'apply'].includes(run.options.command) && !isServerSide(each.manifest, run.options);
        const manifest = isPatched ? removingOldStringData(each.manifest, reading?.live) : each.manifest;
        return { ...each, ...reading, manifest, wanted: (0,manifests_live/* inNamespace */.d2)(manifest.object, each.id) };
    });
}
/** kubectl does not remove a key that another tool last applied as `stringData`, unless it is set to null. */
function removingOldStringData(manifest, live) {
    if (!(0,secret_data/* isSecret */.$f)(manifest.object))
        return manifest;
    const data = (0,json/* objectAt */.lJ)(manifest.object, 'data');
    const removed = Object.keys((0,json/* objectAt */.lJ)((0,manifests_live/* lastApplied */.EY)(live), 'stringData')).filter((key) => !Object.hasOwn(data, key));
    if (removed.length === 0)
        return manifest;
    const object = { ...manifest.object, data: { ...data, ...Object.fromEntries(removed.map((key) => [key, null])) } };
    return { ...manifest, object, text: `${(0,json/* toJsonText */.jj)(object)}\n` };
}

// EXTERNAL MODULE: ./src/manifests/lists.ts
var lists = __webpack_require__(46615);
;// CONCATENATED MODULE: ./src/manifests/quantity.ts
const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)(?:([KMGTPE])i|([numkMGTPE]))?$/;
const DECIMAL_SUFFIXES = 'num kMGTPE';
const BINARY_SUFFIXES = ' KMGTPE';
/** `0.5` and `500m`, `1024Mi` and `1Gi`. */
function sameQuantity(a, b) {
    const amount = amountOf(a);
    return amount !== undefined && amount === amountOf(b);
}
function amountOf(value) {
    const [, digits, binary = ' ', decimal = ' '] = (typeof value === 'object' ? null : QUANTITY.exec(String(value))) ?? [];
    if (digits === undefined)
        return undefined;
    const scale = 1024 ** BINARY_SUFFIXES.indexOf(binary) * 1000 ** (DECIMAL_SUFFIXES.indexOf(decimal) - 3);
    // Fifteen digits leave out the error of the multiplication.
    return (Number(digits) * scale).toPrecision(15);
}

;// CONCATENATED MODULE: ./src/manifests/compare.ts




/** Maps and fields whose values the server rewrites as quantities. */
const QUANTITY_HOLDERS = new Set('requests limits hard capacity overhead default defaultRequest min max sizeLimit averageValue divisor'.split(' '));
function sameContent(a, b) {
    return (0,json/* canonical */.$N)((0,manifests_live/* withoutBookkeeping */.Pr)(a)) === (0,json/* canonical */.$N)((0,manifests_live/* withoutBookkeeping */.Pr)(b));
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
/**
 * What an apply of `wanted` would make of `live`, for when the server cannot say: rendered values win, fields that
 * only `previous` has go, and the rest (defaults, others' fields) stays.
 */
function predictApply(live, wanted, previous) {
    return mergeMaps(live, wanted, previous, false);
}
function merge(live, wanted, previous, quantity) {
    if ((0,json/* isObject */.Gv)(wanted))
        return mergeMaps((0,json/* isObject */.Gv)(live) ? live : {}, wanted, previous, quantity);
    if (Array.isArray(wanted) && Array.isArray(live))
        return mergeLists(live, wanted, Array.isArray(previous) ? previous : undefined);
    return quantity && live !== undefined && sameQuantity(live, wanted) ? live : wanted;
}
function mergeMaps(live, wanted, previous, quantities) {
    const merged = new Map(Object.entries(live));
    for (const [key, value] of merged) {
        const was = (0,json/* own */.ZV)(previous, key);
        if (was === undefined || Object.hasOwn(wanted, key))
            continue;
        // A map that others have added to loses only what was ours.
        const rest = key === 'annotations' || key === 'labels' ? merge(value, {}, was, false) : {};
        if (isEmpty(rest))
            merged.delete(key);
        else
            merged.set(key, rest);
    }
    for (const [key, value] of Object.entries(wanted)) {
        // The server does not store most empty values, so one that was applied before and is absent stays absent.
        const unstored = !merged.has(key) && isEmpty(value) && (0,json/* own */.ZV)(previous, key) !== undefined;
        if (value === null || unstored)
            merged.delete(key);
        else
            merged.set(key, merge(merged.get(key), value, (0,json/* own */.ZV)(previous, key), quantities || QUANTITY_HOLDERS.has(key)));
    }
    return Object.fromEntries(merged);
}
function mergeLists(live, wanted, previous) {
    const [liveOf, previousOf] = [(0,lists/* counterparts */.B)(wanted, live), (0,lists/* counterparts */.B)(wanted, previous ?? [])];
    const merged = wanted.map((item, index) => merge(liveOf(item, index), item, previousOf(item, index), false));
    const key = (0,lists/* mergeKeyOf */.d)(wanted);
    if (key === undefined || previous === undefined)
        return merged;
    const ours = new Set([...wanted, ...previous].map((item) => (0,json/* own */.ZV)(item, key)));
    return [...merged, ...live.filter((item) => !ours.has((0,json/* own */.ZV)(item, key)))];
}
function isEmpty(value) {
    return typeof value === 'object' && value !== null ? Object.keys(value).length === 0 : !value;
}

;// CONCATENATED MODULE: ./src/cluster/plan/refusal.ts





const RECREATE_ANNOTATION = 'kontemplate.io/recreate';
const IMMUTABLE = /immutable|may not (be )?change|cannot (be )?change|updates to .* are forbidden|pod updates may not/i;
const FIELD = /unknown field "([^"]+)"|is invalid:\s+[[*]? ?([^\s:]+):|\): (\.\S+): |Go struct field \w*(\.\S+)|^- (\.\S+)|conflict with .*: (\.\S+)/m;
function isImmutable(error) {
    return IMMUTABLE.test(causeOf(error));
}
/** The server's refusal of an object, at the template's line for the field that it names. */
function explainRefusal(error, target) {
    const { id, manifest } = target;
    const said = causeOf(error).replace(/^.*\bis invalid: patch: Invalid value: /, '');
    // The server quotes what it refuses, and of a Secret that may be data too short to be masked by its text.
    const cause = (0,secret_data/* isSecret */.$f)(manifest?.object)
        ? said.replace(/(Invalid value): "(?:[^"\\]|\\.)*"(?=: (?!a valid config key|a lowercase))/g, '$1')
        : said;
    const field = FIELD.exec(cause)?.slice(1).find(Boolean);
    return {
        message: `${(0,identity/* describeId */.p4)(id)}: ${cause}`,
        at: field === undefined ? manifest?.at : manifest?.locate(field),
        set: manifest?.set,
        hint: hintFor(error, cause, target),
    };
}
function hintFor(error, cause, { id, cluster }) {
    if (/metadata\.annotations: Too long/.test(cause)) {
        return 'Client-side apply keeps a copy of the object in an annotation, and this one is too large for that. Turn on "server-side".';
    }
    if (/Apply failed with \d+ conflict/.test(cause)) {
        return 'Another manager owns these fields. Remove them from the template to leave them to it, or turn on "force-conflicts" to take them over.';
    }
    if (cause.includes('no matches for kind')) {
        const served = cluster.catalog.get((0,identity/* typeOf */.QP)(id));
        if (served !== undefined)
            return `The cluster serves this kind as "${served.apiVersion}".`;
        const kinds = new Map([...cluster.catalog].map(([type, { apiVersion }]) => [type.split('.')[0] ?? '', apiVersion]));
        if (kinds.has(id.kind))
            return `Did you mean apiVersion "${kinds.get(id.kind)}"?`;
        return (0,suggest/* didYouMean */.a)(id.kind, kinds.keys()) ?? 'Install its CRD first, or render the CRD in the same run.';
    }
    if (/namespaces ".*" not found/.test(cause))
        return 'Create the namespace, or render it in the same run.';
    if (isForbidden(error))
        return "The kubeconfig's user lacks this permission: see docs/security.md for what each command needs.";
    if (!IMMUTABLE.test(cause))
        return undefined;
    if ((0,definitions/* isType */.Xj)(id, definitions/* JOB */.cJ))
        return 'This Job is still running. Run again when it has ended, or give the new one another name.';
    return `To delete it and create it anew, annotate it with ${RECREATE_ANNOTATION}: "true". It is then gone for a moment, and a claim loses its data.`;
}

;// CONCATENATED MODULE: ./src/cluster/plan/judge.ts









/** The entry of an object that needs no dry run. In any doubt there is none, and the server is asked. */
function settleWithoutAsking(each, verb, run) {
    const { id, manifest, live, wanted, unreadable } = each;
    const { namespace } = manifest.args;
    const warn = (what) => run.warn({ message: `${(0,identity/* describeId */.p4)(id)} ${what}`, at: manifest.at, set: manifest.set });
    if (namespace !== undefined && (id.namespace ?? namespace) !== namespace) {
        return refused(each, `its namespace differs from --namespace=${namespace} in the set's "args"`);
    }
    if (unreadable !== undefined) {
        warn(`was not compared: ${unreadable}`);
        return run.options.command === 'diff' ? notCompared(each) : undefined;
    }
    if ((0,json/* dig */.rO)(live, 'metadata', 'deletionTimestamp'))
        warn('is being deleted. Run again when it is gone.');
    if (verb === 'create' && live !== undefined)
        return refused(each, 'it already exists; "apply" would update it');
    if (verb === 'replace' && live === undefined)
        return refused(each, 'it does not exist; "apply" would create it');
    if (verb !== 'apply' || live === undefined)
        return undefined;
    if ((0,definitions/* isType */.Xj)(id, definitions/* JOB */.cJ) && (0,manifests_live/* isTrue */.Hn)(live, 'Failed'))
        return recreate(each, 'the Job failed, so it runs again');
    return isRecorded(live, wanted) && holdsAll(live, wanted) ? { ...each, action: 'unchanged', write: false } : undefined;
}
/** Makes an entry of the server's answer to a dry run. */
class Judge {
    run;
    obstacleOf;
    constructor(run, obstacleOf) {
        this.run = run;
        this.obstacleOf = obstacleOf;
    }
    entryFor(each, { error, object }) {
        if (error === undefined)
            return this.accepted(each, object ?? each.wanted);
        if (isAboutTheCall(error))
            throw new problems/* UserError */.yo(`The dry run failed: ${causeOf(error)}`, { set: each.manifest.set });
        const obstacle = this.obstacleOf(error, each);
        if (obstacle !== undefined)
            return { ...comparedLocally(each, obstacle), dependent: true };
        const unchecked = whyUnanswered(error, this.run);
        if (unchecked !== undefined)
            return comparedLocally(each, unchecked);
        const why = each.live !== undefined && isImmutable(error) ? whyRecreatable(each) : undefined;
        return why === undefined ? refused(each, error) : recreate(each, why);
    }
    /** Whether the answer to a dry run of creating it would also be the answer once the old object is gone. */
    barsRecreation(each, error) {
        const dueToTheOldOne = /already exists|already allocated|exceeded quota|and path .* is already defined/.test(error);
        return !dueToTheOldOne && whyUnanswered(error, this.run) === undefined && this.obstacleOf(error, each) === undefined;
    }
    accepted(each, result) {
        const { live, wanted, unreadable } = each;
        if (unreadable !== undefined)
            return notCompared(each);
        // The dry run's new object holds made-up values (a UID, an address), so the manifest is shown.
        if (live === undefined)
            return { ...each, action: 'create', after: wanted, write: true };
        const serverSide = isServerSide(each.manifest, this.run.options);
        // A real server-side apply takes over from the client-side one and removes what that set. Its dry run does not.
        const migrates = serverSide && (0,manifests_live/* managersOf */.iC)(live).some((manager) => (0,json/* own */.ZV)(manager, 'manager') === 'kubectl-client-side-apply');
        const after = migrates ? predictApply(result, wanted, (0,manifests_live/* appliedFields */.fq)(live)) : result;
        if (!sameContent(live, after))
            return { ...each, action: 'update', after, write: true };
        const recordOf = (object) => (0,json/* canonical */.$N)(serverSide
            ? (0,manifests_live/* managersOf */.iC)(object)
                .map((manager) => (0,json/* canonical */.$N)((0,json/* without */.FF)(manager, 'time')))
                .sort()
            : (0,manifests_live/* lastApplied */.EY)(object));
        return { ...each, action: 'unchanged', write: recordOf(live) !== recordOf(result) };
    }
}
/** Why a refusal says nothing about the object itself, if it does not. */
function whyUnanswered(error, { options }) {
    if (isWebhookDown(error))
        return 'a webhook does not answer';
    if (/does not support dry run/i.test(error))
        return 'a webhook takes no dry runs';
    return isForbidden(error) && options.command === 'diff' ? 'the credentials are read-only' : undefined;
}
function refused(each, error) {
    return { ...each, action: 'error', error: explainRefusal(error, each), write: false };
}
function notCompared(each) {
    return { ...each, action: 'unknown', reason: each.unreadable, write: true };
}
function comparedLocally(each, unchecked) {
    const { live, wanted, unreadable } = each;
    if (unreadable !== undefined)
        return notCompared(each);
    if (live === undefined)
        return { ...each, action: 'create', after: wanted, unchecked, write: true };
    // The live object is in another version when the rendered one is not served yet.
    const after = predictApply(live, (0,json/* without */.FF)(wanted, 'apiVersion'), (0,json/* without */.FF)((0,json/* objectAt */.lJ)((0,manifests_live/* appliedFields */.fq)(live)), 'apiVersion'));
    if (sameContent(live, after))
        return { ...each, action: 'unchanged', unchecked, write: !isRecorded(live, wanted) };
    const templateOf = (job) => (0,json/* canonical */.$N)((0,json/* dig */.rO)(job, 'spec', 'template'));
    const why = (0,definitions/* isType */.Xj)(each.id, definitions/* JOB */.cJ) && templateOf(live) !== templateOf(after) ? whyRecreatable(each) : undefined;
    return why === undefined
        ? { ...each, action: 'update', after, unchecked, write: true }
        : { ...recreate(each, why), unchecked };
}
function whyRecreatable({ id, live, wanted, manifest }) {
    const idle = ['Complete', 'Failed', 'Suspended'].some((condition) => (0,manifests_live/* isTrue */.Hn)(live, condition));
    if ((0,definitions/* isType */.Xj)(id, definitions/* JOB */.cJ) && idle)
        return "a Job's template cannot change, and this one is not running";
    if ((0,manifests_live/* annotationOf */.lW)(wanted, RECREATE_ANNOTATION) === 'true')
        return `an immutable field changes, and it is annotated ${RECREATE_ANNOTATION}`;
    return manifest.args.force ? 'an immutable field changes, and its set has --force' : undefined;
}
function recreate(each, reason) {
    const { live = {}, wanted } = each;
    // Laid over the live object, so that the diff shows what the template changes and not every default.
    return { ...each, action: 'recreate', after: predictApply(live, wanted, (0,manifests_live/* appliedFields */.fq)(live)), reason, write: true };
}
/** Whether the last-applied annotation is this manifest. kubectl adds empty annotations to it. */
function isRecorded(live, wanted) {
    const normal = (object) => (0,json/* canonical */.$N)({
        ...object,
        metadata: { ...(0,json/* objectAt */.lJ)(object, 'metadata'), annotations: (0,json/* objectAt */.lJ)(object, 'metadata', 'annotations') },
    });
    const recorded = (0,manifests_live/* lastApplied */.EY)(live);
    return recorded !== undefined && normal(recorded) === normal(wanted);
}

;// CONCATENATED MODULE: ./src/cluster/plan/deletion.ts




/** What `delete` would do. An object that is gone already is no error, so that a second run finishes the first. */
async function planDeletion(placed, run) {
    const examined = await examine(placed, run);
    const mayExist = ({ live, unreadable }) => live !== undefined || unreadable !== undefined;
    const refusals = await refusedDeletions(examined.filter(mayExist), run);
    return examined.map((each) => {
        const { id, manifest } = each;
        if ((0,identity/* hasGeneratedName */.HO)(manifest.object)) {
            run.warn({
                message: `${(0,identity/* describeId */.p4)(id)} is not deleted: the server made up its name`,
                at: manifest.at,
                set: manifest.set,
            });
        }
        if (!mayExist(each))
            return { ...each, action: 'unchanged', write: false };
        return refusals.get(each) ?? { ...each, action: 'delete', write: true };
    });
}
/** The `error` entries of the objects that the server would not let us delete. */
async function refusedDeletions(targets, run) {
    const request = { verbOf: () => 'delete', dryRun: true, deadline: planningDeadline(run) };
    const refusals = new Map();
    for (const [target, { error }] of await submit_submit(targets, request, run)) {
        if (error !== undefined && whyUnanswered(error, run) === undefined)
            refusals.set(target, refused(target, error));
    }
    return refusals;
}

;// CONCATENATED MODULE: ./src/cluster/inventory/prune.ts









const PRUNE_ANNOTATION = 'kontemplate.io/prune';
const NO_PRUNING = { deletions: [], released: [], held: [] };
async function planPruning(inventory, plan, sets, run) {
    const { include, exclude, selector } = run.options;
    const warn = (message, hint) => run.warn({ message, hint, at: inventory.name.at });
    const selectsInArgs = sets.some((set) => (0,kubectl_args/* parseKubectlArgs */.v)(set, false).selector);
    if (include.length > 0 || exclude.length > 0 || selector || selectsInArgs) {
        warn('Nothing is pruned, because a filter leaves out part of what the inventory lists');
        return NO_PRUNING;
    }
    const rendered = new Set(plan.map(({ id }) => (0,identity/* keyOf */.TN)(id)));
    const left = [...inventory.items].filter(([key]) => !rendered.has(key));
    const renderedInAnyGroup = new Set(plan.map(({ id }) => withoutGroup(id)));
    const moved = ({ id }) => renderedInAnyGroup.has(withoutGroup(id));
    const leftovers = left.flatMap(([, item]) => leftoverFor(item, inventory));
    if (left.length > 0 && left.length === inventory.items.size && !leftovers.some(moved)) {
        const hint = 'Check the cluster file and its values. If this is meant, delete the old objects yourself: later runs leave them too.';
        warn(`Nothing is pruned, because none of the ${left.length} objects in the inventory ${inventory} would stay`, hint);
        return { ...NO_PRUNING, held: left.map(([key]) => key) };
    }
    const rest = await sortLeftovers(inventory, leftovers.filter((each) => !moved(each)), planningDeadline(run), run);
    const refusals = await refusedDeletions(rest.deletions, run);
    return {
        deletions: rest.deletions.map((deletion) => refusals.get(deletion) ?? deletion),
        released: [...rest.released, ...leftovers.filter(moved).map(({ item }) => item)],
        held: [],
    };
}
/** Decides from the live objects. Asked again just before deleting, since the rollout may have taken minutes. */
async function sortLeftovers(inventory, leftovers, deadline, run) {
    const readings = await readLive(leftovers, run, deadline);
    const anyLive = [...readings.values()].some(({ live }) => live !== undefined);
    const isTakenOver = anyLive ? await takeOversOf(inventory, leftovers, deadline) : () => false;
    const deletions = [];
    const released = [];
    for (const leftover of leftovers) {
        const { id, item } = leftover;
        const { live, unreadable } = readings.get(leftover) ?? {};
        const notPruned = `${(0,identity/* describeId */.p4)(id)} is no longer rendered, but is not pruned`;
        const release = (reason) => {
            if (reason !== undefined)
                run.progress(`${notPruned}: ${reason}`);
            released.push(item);
        };
        if (unreadable !== undefined)
            run.warn({ message: `${notPruned}: ${unreadable}`, at: inventory.name.at });
        // Another run may be about to create it.
        else if (live === undefined && Date.parse(item.pendingUntil ?? '') > Date.now())
            continue;
        else if (live === undefined)
            release();
        else if (!isListedAs(item, live))
            release('someone else has made a new object of that name');
        else if ((0,manifests_live/* annotationOf */.lW)(live, PRUNE_ANNOTATION) === 'false')
            release(`it is annotated ${PRUNE_ANNOTATION}: "false"`);
        else if (isTakenOver(live))
            release('another inventory has it now');
        else if (item.held)
            run.progress(`${notPruned}: it is from before everything in the inventory changed at once`);
        else if ((0,definitions/* holdsData */.VU)(id)) {
            const hint = `Delete it yourself if it can go, or annotate it ${PRUNE_ANNOTATION}: "false".`;
            run.warn({ message: `${notPruned}: a ${id.kind} never is`, at: inventory.name.at, hint });
            release();
        }
        else
            deletions.push({ ...leftover, action: 'delete', live, write: true });
    }
    return { deletions, released, held: [] };
}
/** A kind that is not served may belong to an aggregated API that is down, so its objects stay listed. */
function leftoverFor(item, { cluster }) {
    const id = idOfItem(item);
    const apiVersion = cluster.catalog.get((0,identity/* typeOf */.QP)(id))?.apiVersion;
    return apiVersion === undefined ? [] : [{ id: { ...id, apiVersion }, cluster, item }];
}
function withoutGroup(id) {
    return (0,identity/* keyOf */.TN)({ ...id, apiVersion: '' });
}
/** Another inventory has an object if it lists it. Where we may not see all inventories, its annotation counts too. */
async function takeOversOf(inventory, leftovers, deadline) {
    const list = (scope) => listObjects(inventory.cluster, ['configmaps', `--selector=${INVENTORY_KEY}`, scope], deadline);
    const all = await list('--all-namespaces');
    const visible = all ?? [];
    const nearby = new Set([inventory.target, ...leftovers].flatMap(({ id }) => id.namespace ?? []));
    for (const namespace of all === undefined ? nearby : [])
        visible.push(...((await list(`--namespace=${namespace}`)) ?? []));
    let seesAll = all !== undefined;
    const others = visible.filter((configMap) => (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(configMap)) !== (0,identity/* keyOf */.TN)(inventory.target.id));
    const lists = others.flatMap((configMap) => {
        try {
            return [decodeInventory(configMap, inventory.name).items];
        }
        catch (error) {
            // One of a later format, or a damaged one.
            if (!(error instanceof problems/* UserError */.yo))
                throw error;
            seesAll = false;
            return [];
        }
    });
    const isAnnotated = (live) => (takenOverBy(live) ?? String(inventory)) !== String(inventory);
    return (live) => lists.some((items) => isListedAs(items.get((0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(live))), live)) || (!seesAll && isAnnotated(live));
}

;// CONCATENATED MODULE: ./src/cluster/rollout/lookups.ts


/** Lists of one moment, each fetched once however many objects it explains. A list that is refused is undefined. */
class Lookups {
    deadline;
    listings = new Map();
    constructor(deadline) {
        this.deadline = deadline;
    }
    list(cluster, resource, namespace) {
        const args = namespace === undefined ? [resource] : [resource, `--namespace=${namespace}`];
        const known = this.listings.get(cluster) ?? new Map();
        const listing = known.get(String(args)) ?? listObjects(cluster, args, this.deadline);
        this.listings.set(cluster, known.set(String(args), listing));
        return listing;
    }
    /** The events in the target's namespace about the objects with these UIDs, oldest first. */
    async eventsOf({ id, cluster }, uids) {
        // Those of a cluster-wide object are kept in "default".
        const events = await this.list(cluster, 'events', id.namespace ?? 'default');
        const timeOf = (event) => (0,json/* textAt */.$6)(event, 'lastTimestamp') ?? (0,json/* textAt */.$6)(event, 'metadata', 'creationTimestamp') ?? '';
        return events
            ?.filter((event) => uids.includes((0,json/* textAt */.$6)(event, 'involvedObject', 'uid') ?? ''))
            .sort((a, b) => timeOf(a).localeCompare(timeOf(b)));
    }
}

;// CONCATENATED MODULE: ./src/cluster/rollout/diagnosis.ts








/** Logs take one kubectl each, and failures by the dozen have one cause. */
const WORKLOADS_WITH_LOGS = 10;
const LOG_LINES = 20;
const LOG_BYTES = 65_536;
const LOG_TIMEOUT_MS = 10_000;
const MOST_CAUSES = 5;
const MOST_EVENTS = 8;
const REVISION = 'deployment.kubernetes.io/revision';
/** Why each is not ready: what its pods say, warning events and last log lines. What may not be read is left out. */
function diagnose(stragglers) {
    const lookups = new Lookups(new Deadline(0));
    return (0,parallel/* mapParallel */.E)([...stragglers.entries()], SIDE_BY_SIDE, async ([index, straggler]) => {
        const { id, cluster, manifest, status, object = {} } = straggler;
        const owners = [object, ...(await currentReplicaSets(straggler, lookups))];
        const pods = (await podsOf(straggler, owners, lookups)).filter(isUnwell);
        const events = (await lookups.eventsOf(straggler, [...owners, ...pods].map(manifests_live/* uidOf */.kz))) ?? [];
        const warnings = events.filter((event) => (0,json/* own */.ZV)(event, 'type') === 'Warning').map(reasonAndMessage);
        const refusals = owners
            .filter((owner) => (0,manifests_live/* isTrue */.Hn)(owner, 'ReplicaFailure'))
            .map((owner) => reasonAndMessage((0,manifests_live/* conditionOf */.rI)(owner, 'ReplicaFailure')));
        return {
            id,
            set: manifest?.set,
            at: manifest?.at,
            status,
            causes: [...new Set([...refusals.slice(0, 1), ...pods.flatMap(causesOf)])].slice(0, MOST_CAUSES),
            events: [...new Set(warnings)].slice(-MOST_EVENTS),
            logs: index < WORKLOADS_WITH_LOGS ? await lastLogs(cluster, pods) : [],
        };
    });
}
/** Pods of earlier rollouts may be broken in other ways, which this change may be mending. */
async function currentReplicaSets({ id, cluster, object }, lookups) {
    if (!(0,definitions/* isType */.Xj)(id, 'Deployment.apps'))
        return [];
    const all = (await lookups.list(cluster, 'replicasets.apps', id.namespace)) ?? [];
    return all.filter((each) => isOwnedBy(each, [object]) && (0,manifests_live/* annotationOf */.lW)(each, REVISION) === (0,manifests_live/* annotationOf */.lW)(object, REVISION));
}
async function podsOf({ id, cluster, object }, owners, lookups) {
    if ((0,definitions/* isType */.Xj)(id, 'Pod'))
        return object === undefined ? [] : [object];
    if (id.namespace === undefined)
        return [];
    const createdAt = (pod) => (0,json/* textAt */.$6)(pod, 'metadata', 'creationTimestamp') ?? '';
    const pods = (await lookups.list(cluster, 'pods', id.namespace)) ?? [];
    return pods.filter((pod) => isOwnedBy(pod, owners)).sort((a, b) => createdAt(b).localeCompare(createdAt(a)));
}
function isOwnedBy(object, owners) {
    return (0,json/* listAt */.gT)(object, 'metadata', 'ownerReferences').some((reference) => owners.some((owner) => (0,manifests_live/* uidOf */.kz)(owner) === (0,json/* own */.ZV)(reference, 'uid')));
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
function causesOf(pod) {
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
async function lastLogs({ kubectl }, pods) {
    for (const pod of pods) {
        const hasRun = (container) => !(0,json/* dig */.rO)(container, 'state', 'waiting') || (0,json/* dig */.rO)(container, 'lastState', 'terminated') !== undefined;
        const container = (0,json/* textAt */.$6)(troubledContainers(pod).find(hasRun), 'name');
        if (container === undefined)
            continue;
        const { name, namespace } = (0,identity/* idOf */.TH)(pod);
        // Without --previous the kubelet gives the last run of a container that waits to be restarted.
        const args = [
            'logs',
            `pod/${name}`,
            `--namespace=${namespace}`,
            `--container=${container}`,
            `--tail=${LOG_LINES}`,
            `--limit-bytes=${LOG_BYTES}`,
        ];
        const { ok, stdout } = await kubectl(args, { timeoutMs: LOG_TIMEOUT_MS });
        return ok && stdout.trim() !== '' ? [{ pod: name, container, text: stdout.trimEnd() }] : [];
    }
    return [];
}

;// CONCATENATED MODULE: ./src/cluster/rollout/order.ts



const kinds = (list) => new Set(list.split(/\s+/));
/** A binding comes after its Role: the server looks the Role up, and objects of one phase go side by side. */
const BINDINGS = kinds('RoleBinding ClusterRoleBinding ValidatingAdmissionPolicyBinding MutatingAdmissionPolicyBinding');
const WORKLOADS = kinds('Deployment StatefulSet DaemonSet ReplicaSet ReplicationController Job CronJob Pod');
/** With the workloads, which they point at or are of no use without. */
const BESIDE_WORKLOADS = kinds('HorizontalPodAutoscaler PodDisruptionBudget Ingress');
/** After the workloads that serve them, or they would block those. */
const EXTENSIONS = kinds('ValidatingWebhookConfiguration MutatingWebhookConfiguration APIService');
const FOUNDATION = 0;
function phaseOf(id) {
    if ((0,identity/* typeOf */.QP)(id) === 'Namespace' || (0,identity/* typeOf */.QP)(id) === definitions/* CRD */.mm)
        return FOUNDATION;
    if (!(0,definitions/* isBuiltIn */.qi)(id))
        return 5;
    if (EXTENSIONS.has(id.kind))
        return 4;
    if (WORKLOADS.has(id.kind) || BESIDE_WORKLOADS.has(id.kind))
        return 3;
    return BINDINGS.has(id.kind) ? 2 : 1;
}
function byPhase(targets) {
    return sortedGroups(targets, ({ id }) => phaseOf(id));
}
/** The first stage holds the sets that need none, and each further one those that need only earlier ones. */
function byStage(targets, sets) {
    const needsOf = new Map([...(0,group/* groupBy */.$)(sets, ({ name }) => name)].map(([name, namesakes]) => [name, namesakes.flatMap(({ needs }) => needs)]));
    const targetsOf = (0,group/* groupBy */.$)(targets, ({ manifest }) => manifest?.set);
    const stages = [];
    const waiting = new Set(needsOf.keys());
    while (waiting.size > 0) {
        const free = [...waiting].filter((name) => needsOf.get(name)?.every((need) => need === name || !waiting.has(need)));
        if (free.length === 0)
            throw new Error('"needs" has a cycle that the cluster file did not report');
        for (const name of free)
            waiting.delete(name);
        const needs = new Set(free.flatMap((name) => needsOf.get(name) ?? []).filter((need) => !free.includes(need)));
        stages.push({ needs, targets: free.flatMap((name) => targetsOf.get(name) ?? []) });
    }
    return stages;
}
function sortedGroups(items, rankOf) {
    return [...(0,group/* groupBy */.$)(items, rankOf)].sort(([a], [b]) => a - b).map(([, group]) => group);
}

;// CONCATENATED MODULE: ./src/cluster/rollout/readiness.ts




const READY = { state: 'ready', status: 'ready' };
const pending = (status) => ({ state: 'pending', status });
const failed = (status) => ({ state: 'failed', status });
// kstatus' rules, but stricter where it would call something ready that is not running: a Job must complete, a failed
// Pod has failed, a load balancer needs its address, and an OnDelete workload its pods.
const RULES = new Map([
    ['Deployment.apps', deployment],
    ['StatefulSet.apps', statefulSet],
    ['DaemonSet.apps', daemonSet],
    ['ReplicaSet.apps', replicaSet],
    ['ReplicationController', replicaSet],
    [definitions/* JOB */.cJ, job],
    ['Pod', pod],
    [
        'PersistentVolumeClaim',
        (claim) => ((0,json/* textAt */.$6)(claim, 'status', 'phase') === 'Bound' ? READY : pending('not bound to a volume')),
    ],
    ['Service', service],
    [definitions/* CRD */.mm, definition],
    [
        'APIService.apiregistration.k8s.io',
        (api) => ((0,manifests_live/* isTrue */.Hn)(api, 'Available') ? READY : pending(describe(api, 'Available'))),
    ],
]);
/** Whether an object can be anything but ready once the server has it. */
function takesTime(id, object) {
    if ((0,identity/* typeOf */.QP)(id) === 'Service')
        return (0,json/* textAt */.$6)(object, 'spec', 'type') === 'LoadBalancer';
    return RULES.has((0,identity/* typeOf */.QP)(id)) || !(0,definitions/* isBuiltIn */.qi)(id);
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
        return failed(describe(object, 'Stalled'));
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
        ? failed(`its progress deadline has passed (ProgressDeadlineExceeded): ${shortfall.status}`)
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
        return failed(describe(object, 'Failed'));
    if ((0,manifests_live/* isTrue */.Hn)(object, 'Complete') || (0,json/* dig */.rO)(object, 'spec', 'suspend') === true)
        return READY;
    return pending(`not complete (pods: ${count(object, 'active')} active, ${count(object, 'failed')} failed)`);
}
function pod(object) {
    const phase = (0,json/* textAt */.$6)(object, 'status', 'phase') ?? 'Pending';
    if (phase === 'Failed')
        return failed('the pod has failed');
    const crashing = (container) => (0,json/* textAt */.$6)(container, 'state', 'waiting', 'reason') === 'CrashLoopBackOff';
    if ((0,json/* listAt */.gT)(object, 'status', 'containerStatuses').some(crashing))
        return failed('the pod is in CrashLoopBackOff');
    return phase === 'Succeeded' || (0,manifests_live/* isTrue */.Hn)(object, 'Ready') ? READY : pending(`the pod is ${phase} and not ready`);
}
function service(object) {
    const waiting = (0,json/* textAt */.$6)(object, 'spec', 'type') === 'LoadBalancer' &&
        (0,json/* listAt */.gT)(object, 'status', 'loadBalancer', 'ingress').length === 0;
    return waiting ? pending('its load balancer has no address') : READY;
}
function definition(object) {
    if ((0,json/* own */.ZV)((0,manifests_live/* conditionOf */.rI)(object, 'NamesAccepted'), 'status') === 'False')
        return failed(describe(object, 'NamesAccepted'));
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

;// CONCATENATED MODULE: ./src/cluster/rollout/wait.ts








/** How long a new custom resource's controller gets to report at all, before no status counts as ready. */
const FIRST_STATUS_MS = 3000;
const JOB_FAILURE = /BackoffLimitExceeded|DeadlineExceeded|PodFailurePolicy|FailedIndexes/;
const QUIET_PROGRESS_MS = 15_000;
const NAMED_IN_PROGRESS = 3;
/** Waits until all are ready, one has failed or the time is up. Returns those that failed, or else are not ready. */
async function waitUntilReady(targets, deadline, run) {
    const firstStatus = deadline.within(FIRST_STATUS_MS);
    const tell = progressTeller(run);
    let open = targets.filter(({ known, replaced }) => replaced !== undefined || !known || readinessOf(known).state !== 'ready');
    let stragglers = [];
    for await (const attempt of deadline.attempts()) {
        if (open.length === 0)
            return [];
        const readings = await readLive(open, run, deadline);
        const lookups = new Lookups(deadline);
        const judged = [];
        for (const target of open) {
            const reading = readings.get(target) ?? {};
            const readiness = await judge(target, reading, lookups, firstStatus, run);
            if (readiness.state !== 'ready')
                judged.push({ ...target, ...readiness, object: reading.live ?? target.known });
        }
        const failures = judged.filter(({ state }) => state === 'failed');
        if (failures.length > 0 || judged.length === 0)
            return failures;
        open = judged;
        stragglers = judged.map((each) => ({ ...each, status: `${each.status}, after ${deadline}` }));
        if (attempt > 0)
            tell(judged);
    }
    return stragglers;
}
async function judge(target, { live, unreadable }, lookups, firstStatus, run) {
    const { id, manifest, replaced } = target;
    if (unreadable !== undefined) {
        if (!isForbidden(unreadable))
            return pending(unreadable);
        run.warn({
            message: `Cannot tell whether ${(0,identity/* describeId */.p4)(id)} is ready: ${unreadable}`,
            at: manifest?.at,
            set: manifest?.set,
        });
        return READY;
    }
    if (live === undefined)
        return judgeVanished(target, lookups, run);
    const readiness = readinessOf(live);
    if (!(0,definitions/* isBuiltIn */.qi)(id) && replaced === null && (0,json/* own */.ZV)(live, 'status') === undefined && firstStatus.remainingMs > 1)
        return pending('no status yet');
    if ((0,definitions/* isType */.Xj)(id, 'PersistentVolumeClaim') &&
        readiness.state === 'pending' &&
        (await awaitsConsumer(target, live, lookups)))
        return READY;
    // A Deployment keeps the verdict on its last rollout for a moment after the next has begun.
    const verdictOf = (object) => (0,json/* canonical */.$N)((0,manifests_live/* conditionOf */.rI)(object, 'Progressing'));
    const oldVerdict = (0,definitions/* isType */.Xj)(id, 'Deployment.apps') && replaced && verdictOf(replaced) === verdictOf(live) && firstStatus.remainingMs > 1;
    return readiness.state === 'failed' && oldVerdict ? pending(readiness.status) : readiness;
}
/** A Job's TTL removes it whether it succeeded or failed. Only its events are left to tell which. */
async function judgeVanished(target, lookups, run) {
    const { id, known, manifest } = target;
    const expires = (0,definitions/* isType */.Xj)(id, definitions/* JOB */.cJ) && (0,json/* dig */.rO)(known ?? manifest?.object, 'spec', 'ttlSecondsAfterFinished') !== undefined;
    if (!expires)
        return failed('it was deleted while we waited for it');
    for await (const attempt of lookups.deadline.within(FIRST_STATUS_MS).attempts()) {
        // Events are written a moment after what they tell of.
        const events = (await (attempt === 0 ? lookups : new Lookups(lookups.deadline)).eventsOf(target, [(0,manifests_live/* uidOf */.kz)(known)])) ?? [];
        const failure = events.find((event) => JOB_FAILURE.test((0,json/* textAt */.$6)(event, 'reason') ?? ''));
        if (failure)
            return failed(`Failed, and removed by its TTL: ${(0,json/* textAt */.$6)(failure, 'reason')}: ${(0,json/* textAt */.$6)(failure, 'message')}`);
        if (events.some((event) => (0,json/* own */.ZV)(event, 'reason') === 'Completed'))
            return READY;
    }
    const message = `${(0,identity/* describeId */.p4)(id)} ended and was removed by its TTL, and no event says whether it succeeded`;
    run.warn({ message, at: manifest?.at, set: manifest?.set, hint: 'Raise its ttlSecondsAfterFinished to 60 or more.' });
    return READY;
}
async function awaitsConsumer(target, claim, lookups) {
    if ((0,manifests_live/* annotationOf */.lW)(claim, 'volume.kubernetes.io/selected-node') !== undefined)
        return false;
    const classes = await lookups.list(target.cluster, 'storageclasses');
    const chosen = classes?.find((each) => (0,identity/* idOf */.TH)(each).name === (0,json/* textAt */.$6)(claim, 'spec', 'storageClassName'));
    if (chosen !== undefined)
        return (0,json/* own */.ZV)(chosen, 'volumeBindingMode') === 'WaitForFirstConsumer';
    // A namespace's admin may not read storage classes.
    const events = await lookups.eventsOf(target, [(0,manifests_live/* uidOf */.kz)(claim)]);
    return events?.some((event) => (0,json/* own */.ZV)(event, 'reason') === 'WaitForFirstConsumer') ?? false;
}
/** Speaks when something has changed, and now and then when nothing has. */
function progressTeller({ progress }) {
    let [told, toldAt] = ['', 0];
    return (open) => {
        const named = open.slice(0, NAMED_IN_PROGRESS).map(({ id, status }) => `${(0,identity/* describeId */.p4)(id)}: ${status}`);
        const line = `Waiting for ${named.join('; ')}${open.length > named.length ? `; and ${open.length - named.length} more` : ''}`;
        if (line === told && performance.now() - toldAt < QUIET_PROGRESS_MS)
            return;
        [told, toldAt] = [line, performance.now()];
        progress(line);
    };
}
/** Waits until the objects no longer exist, and returns those that still do. */
async function waitUntilGone(targets, deadline, run) {
    const tell = progressTeller(run);
    let open = [...targets];
    for await (const attempt of deadline.attempts()) {
        const readings = await readLive(open, run, deadline);
        open = open.filter((target) => readings.get(target)?.live !== undefined);
        if (open.length === 0)
            break;
        if (attempt > 0)
            tell(open.map((target) => ({ ...target, status: 'being deleted' })));
    }
    return open;
}

;// CONCATENATED MODULE: ./src/cluster/plan/entry.ts

/** `apply` cannot make up a name. */
function verbFor({ manifest }, verb) {
    return manifest !== undefined && (0,identity/* hasGeneratedName */.HO)(manifest.object) ? 'create' : verb;
}

;// CONCATENATED MODULE: ./src/cluster/rollout/writer.ts







/** Admission reads from caches, which take a moment to see a new schema, quota, Role or account. */
const SETTLING_MS = 5000;
/** Writes entries of a plan, and keeps what became of each. */
class Writer {
    deadline;
    run;
    written = new Map();
    /** Refused for a reason that a later phase may remove, such as a webhook that is down. */
    blocked = new Map();
    constructor(deadline, run) {
        this.deadline = deadline;
        this.run = run;
    }
    get hasFailed() {
        return [...this.written].some(([entry, { result }]) => result === 'failed' && !this.blocked.has(entry));
    }
    /** Phase by phase, until one fails. */
    async write(entries, verb) {
        for (const phase of byPhase(entries)) {
            if (this.hasFailed)
                return;
            this.run.progress(`${verb === 'apply' ? 'Applying' : verb === 'create' ? 'Creating' : 'Replacing'} ${countKinds(phase)}`);
            await this.delete(phase.filter(({ action }) => action === 'recreate'), true);
            const clear = phase.filter((entry) => this.written.get(entry)?.result !== 'failed');
            await this.send(clear, verb);
            await this.retry(clear, verb, this.deadline.within(SETTLING_MS));
        }
    }
    /** Tries the blocked among `entries` for as long as they have a chance. What is still refused then has failed. */
    async unblock(entries, verb) {
        if (this.hasFailed)
            return;
        const awaitsWebhook = entries.some((entry) => isWebhookDown(this.blocked.get(entry) ?? ''));
        await this.retry(entries, verb, awaitsWebhook ? this.deadline : this.deadline.within(SETTLING_MS));
        for (const entry of entries)
            this.blocked.delete(entry);
    }
    async delete(entries, wait) {
        await this.send(entries, 'delete');
        await this.retry(entries, 'delete', this.deadline);
        for (const entry of entries)
            this.blocked.delete(entry);
        const going = wait ? entries.filter((entry) => this.written.get(entry)?.result === 'done') : [];
        for (const entry of await waitUntilGone(going, this.deadline, this.run)) {
            const error = explainRefusal(`it is still being deleted after ${this.deadline}; a finalizer may be holding it`, entry);
            this.written.set(entry, { result: 'failed', error });
        }
    }
    async retry(entries, verb, deadline) {
        for await (const attempt of deadline.attempts()) {
            const blocked = entries.filter((entry) => this.blocked.has(entry));
            if (blocked.length === 0)
                return;
            if (attempt === 0)
                this.run.progress(`The server does not take ${countKinds(blocked)} yet; trying again`);
            else
                for (const phase of byPhase(blocked))
                    await this.send(phase, verb);
        }
    }
    async send(entries, verb) {
        const verbOf = (entry) => verb === 'replace' && entry.action === 'recreate' ? 'create' : verbFor(entry, verb);
        for (const [entry, { error, object }] of await submit_submit(entries, { verbOf, dryRun: false, deadline: this.deadline }, this.run)) {
            this.written.set(entry, error === undefined ? { result: 'done', object } : { result: 'failed', error: explainRefusal(error, entry) });
            if (error !== undefined && (isWebhookDown(error) || entry.dependent))
                this.blocked.set(entry, error);
            else
                this.blocked.delete(entry);
        }
    }
}
/** `Deployment (2), Service` */
function countKinds(entries) {
    const kinds = [...(0,group/* groupBy */.$)(entries, ({ id }) => id.kind)];
    return kinds.map(([kind, { length }]) => (length === 1 ? kind : `${kind} (${length})`)).join(', ');
}

;// CONCATENATED MODULE: ./src/cluster/rollout/rollout.ts













/** Carries out a plan, step by step. Each step does nothing once one has failed. */
class Rollout {
    sets;
    run;
    failures = [];
    deadline;
    writer;
    entries;
    ready = new Set();
    constructor(plan, sets, run) {
        this.sets = sets;
        this.run = run;
        this.deadline = new Deadline(run.options.timeoutMs);
        this.writer = new Writer(this.deadline, run);
        this.entries = plan.filter(({ manifest }) => !manifest?.args.dryRun);
    }
    get written() {
        return this.writer.written;
    }
    get hasFailed() {
        return this.failures.length > 0 || this.writer.hasFailed;
    }
    /** Namespaces and CRDs, of every set: one that `needs` another may well hold the namespace of both. */
    async layFoundation(verb) {
        const foundation = this.entries.filter(({ id, write }) => write && phaseOf(id) === FOUNDATION);
        await this.writer.write(foundation, verb);
        await this.waitFor(foundation.filter((entry) => (0,definitions/* isType */.Xj)(entry.id, definitions/* CRD */.mm) && this.written.get(entry)?.result === 'done'));
    }
    async writeTheRest(verb) {
        const rest = this.entries.filter(({ id, write }) => write && phaseOf(id) !== FOUNDATION);
        const stages = byStage(rest, this.sets);
        for (const { needs, targets } of stages.slice(0, stages.findLastIndex(({ targets }) => targets.length > 0) + 1)) {
            const needed = this.entries.filter(({ manifest }) => needs.has(manifest?.set ?? ''));
            await this.writer.unblock(needed, verb);
            await this.waitFor(needed);
            if (this.hasFailed)
                return;
            await this.writer.write(targets, verb);
        }
        await this.writer.unblock(this.entries, verb);
    }
    async waitFor(entries = this.entries) {
        const slow = entries.filter((entry) => !this.ready.has(entry) && takesTime(entry.id, entry.manifest?.object ?? {}));
        if (this.hasFailed || slow.length === 0)
            return;
        const stragglers = await waitUntilReady(slow.map((entry) => this.awaited(entry)), this.deadline, this.run);
        this.failures.push(...(await diagnose(stragglers)));
        for (const entry of slow)
            this.ready.add(entry);
    }
    /** `--prune` in a set's `args` would take the objects that we did not send for removed ones, so all are sent. */
    async applyWholeSets() {
        const whole = this.entries.flatMap(({ cluster, manifest }) => manifest?.args.wholeSet.length ? [{ cluster, manifest }] : []);
        for (const members of (0,group/* groupBy */.$)(whole, ({ manifest }) => manifest.file.set).values()) {
            const [first] = members;
            if (first === undefined || this.hasFailed || this.run.options.selector)
                return;
            const { wholeSet, selector } = first.manifest.args;
            const { name, at } = first.manifest.file.set;
            const flags = [...wholeSet, ...(selector === undefined ? [] : [`--selector=${selector}`])];
            const input = asStream(members.map(({ manifest }) => manifest.text));
            const answer = await first.cluster.kubectl([...writeFlags('apply', first.manifest, false, this.run.options), ...flags], { input });
            for (const line of answer.stdout.split('\n'))
                if (line.endsWith(' pruned'))
                    this.run.progress(line);
            if (!answer.ok)
                throw new problems/* UserError */.yo(`kubectl apply ${flags.join(' ')} failed: ${answer.errors.map(causeOf).join('\n')}`, {
                    at,
                    set: name,
                });
        }
    }
    /** The reverse of the order of writing. A controller is deleted only when what it has to finalize is gone. */
    async delete(entries, sets) {
        const doomed = entries.filter(({ write, manifest }) => write && !manifest?.args.dryRun);
        const rest = doomed.filter(({ id }) => phaseOf(id) !== FOUNDATION);
        const stages = sets.length === 0 ? [rest] : byStage(rest, sets).map(({ targets }) => targets);
        const phases = [doomed.filter(({ id }) => phaseOf(id) === FOUNDATION), ...stages].flatMap(byPhase).reverse();
        for (const phase of phases) {
            if (this.hasFailed)
                return;
            this.run.progress(`Deleting ${countKinds(phase)}`);
            await this.writer.delete(phase, this.run.options.wait || phase !== phases.at(-1));
        }
    }
    awaited(entry) {
        const { object } = this.written.get(entry) ?? {};
        if (!entry.write)
            return { ...entry, known: entry.live };
        const replaced = entry.action === 'recreate' ? null : (entry.live ?? null);
        // The server's answer has the name that it made up.
        return { ...entry, id: object === undefined ? entry.id : (0,identity/* idOf */.TH)(object), known: object, replaced };
    }
}

// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(81640);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(78022);
;// CONCATENATED MODULE: ./src/cluster/inventory/owner.ts




const HOSTED = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[\w.-]+@[\w.-]+:\/?)(.+?)(?:\.git)?\/?$/;
async function ownerOf({ workspace, clusterFile, env }) {
    const path = (0,external_node_path_.resolve)(workspace, (0,places/* withSlashes */.sq)(clusterFile));
    const ask = async (...args) => {
        // Without git, or outside a repository, the workspace stands in for one.
        const answer = await (0,git/* git */.$Y)(args, { env: (0,git/* gitEnvironment */._K)(env), cwd: (0,external_node_path_.dirname)(path) }).catch(() => undefined);
        return answer?.trim();
    };
    const [prefix, origin] = await Promise.all([ask('rev-parse', '--show-prefix'), ask('config', 'remote.origin.url')]);
    const folder = prefix ?? `${(0,external_node_path_.relative)((0,external_node_fs_.realpathSync)(workspace), (0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(path))).replaceAll('\\', '/')}/`;
    return {
        repository: (HOSTED.exec(origin ?? '')?.[1] ?? env.GITHUB_REPOSITORY ?? '').toLowerCase(),
        clusterFile: `${folder === '/' ? '' : folder}${(0,external_node_path_.basename)(path)}`,
    };
}

;// CONCATENATED MODULE: ./src/cluster/inventory/inventory.ts







/** Its own time: what a run did must be recorded even when the run's `timeout` is spent. */
const WRITING_MS = 30_000;
/** The ConfigMap that lists what a cluster file has applied. */
class Inventory {
    name;
    cluster;
    owner;
    run;
    stored;
    /** As last read or written, by `keyOf`. */
    items = new Map();
    target;
    constructor(name, cluster, owner, run) {
        this.name = name;
        this.cluster = cluster;
        this.owner = owner;
        this.run = run;
        this.target = { cluster, id: { apiVersion: 'v1', kind: 'ConfigMap', namespace: name.namespace, name: name.name } };
    }
    /** Gives nothing, with a warning, when it is another cluster file's: that one would prune what we added to it. */
    static async open(name, cluster, run) {
        const inventory = new Inventory(name, cluster, await ownerOf(run.options), run);
        const other = await inventory.read();
        if (other === undefined)
            return inventory;
        const hint = `Give each cluster file its own. If this one was renamed or moved, set "repository" to "${inventory.owner.repository}" and "clusterFile" to "${inventory.owner.clusterFile}" in that ConfigMap.`;
        run.warn({ message: `${inventory.belongsTo(other)}, so nothing is recorded or pruned`, at: name.at, hint });
        return undefined;
    }
    toString() {
        return `${this.name.namespace}/${this.name.name}`;
    }
    /** Why the server would refuse to write it, if it would. */
    async refusal() {
        const error = await this.write(this.items, ['--dry-run=server']);
        return error === undefined || isRetried(error) ? undefined : causeOf(error);
    }
    /** Changes the latest list. If another run wrote meanwhile, `change` is made again on what that one wrote. */
    async update(change, limitMs = WRITING_MS) {
        let error;
        for await (const attempt of new Deadline(limitMs).attempts()) {
            const other = attempt === 0 ? undefined : await this.read();
            if (other !== undefined)
                throw new problems/* UserError */.yo(this.belongsTo(other), { at: this.name.at });
            const items = new Map(this.items);
            change(items);
            const same = (0,json/* canonical */.$N)((0,json/* own */.ZV)(this.encode(items), 'data')) === (0,json/* canonical */.$N)((0,json/* own */.ZV)(this.stored ?? this.encode(new Map()), 'data'));
            error = same ? undefined : await this.write(items, []);
            if (error === undefined || !isRetried(error))
                break;
        }
        if (error !== undefined)
            throw new problems/* UserError */.yo(`Cannot write the inventory ${this}: ${causeOf(error)}`, { at: this.name.at });
    }
    async removeIfEmpty() {
        if (this.stored === undefined || this.items.size > 0)
            return;
        const { namespace, name } = this.name;
        // Only the raw call takes a precondition. It fails, as it should, if another run has just listed something.
        const input = JSON.stringify({
            preconditions: { resourceVersion: (0,json/* textAt */.$6)(this.stored, 'metadata', 'resourceVersion') },
        });
        await this.cluster.kubectl(['delete', `--raw=/api/v1/namespaces/${namespace}/configmaps/${name}`, '--filename=-'], {
            input,
        });
    }
    /** Returns the owner when it is not us. */
    async read() {
        const { live, unreadable } = (await readLive([this.target], this.run, new Deadline(WRITING_MS))).get(this.target) ?? {};
        if (unreadable !== undefined)
            throw new problems/* UserError */.yo(`Cannot read the inventory ${this}: ${unreadable}`, { at: this.name.at });
        const { owner, items } = live === undefined ? { owner: this.owner, items: new Map() } : decodeInventory(live, this.name);
        [this.stored, this.items] = [live, items];
        return owner.repository === this.owner.repository && owner.clusterFile === this.owner.clusterFile
            ? undefined
            : owner;
    }
    async write(items, flags) {
        const args = [
            this.stored === undefined ? 'create' : 'replace',
            '--filename=-',
            '--output=json',
            '--validate=false',
            ...flags,
        ];
        const answer = await this.cluster.kubectl(args, { input: (0,json/* toJsonText */.jj)(this.encode(items)) });
        if (!answer.ok)
            return answer.errors.join('\n');
        if (flags.length === 0)
            [this.stored, this.items] = [JSON.parse(answer.stdout), items];
        return undefined;
    }
    encode(items) {
        return encodeInventory({ owner: this.owner, items }, this.name, this.stored);
    }
    belongsTo({ clusterFile, repository }) {
        return `The inventory ${this} belongs to another cluster file (${clusterFile}${repository && ` in ${repository}`})`;
    }
}
function isRetried(error) {
    return (isPassing(error) || isWebhookDown(error) || /\((Conflict|AlreadyExists)\)|configmaps ".*" not found/.test(error));
}

;// CONCATENATED MODULE: ./src/cluster/plan/obstacles.ts




const RBAC = 'rbac.authorization.k8s.io';
const ADMISSION = 'admissionregistration.k8s.io';
const isNew = (other) => other.live === undefined;
const isNeighbour = (other, { id }) => other.id.namespace === undefined || other.id.namespace === id.namespace;
const obstacles_RULES = [
    {
        types: ['Namespace'],
        applies: (error, other, { id }) => other.id.name === id.namespace &&
            (isNew(other)
                ? error.includes(`namespaces "${id.namespace}" not found`)
                : error.includes('violates PodSecurity')),
    },
    { types: [definitions/* CRD */.mm], applies: awaitsDefinition },
    {
        types: ['APIService.apiregistration.k8s.io'],
        applies: (error, { wanted }, { id }) => (0,json/* textAt */.$6)(wanted, 'spec', 'group') === (0,identity/* groupOf */.F8)(id) && /no matches for kind|ServiceUnavailable/.test(error),
    },
    {
        // For all but a cluster admin, a binding to a new Role fails with 'rolebindings "ROLE" not found'.
        types: [`Role.${RBAC}`, `ClusterRole.${RBAC}`],
        applies: (error, other, placed) => /not found|attempting to grant RBAC/.test(error) &&
            !/namespaces ".*" not found/.test(error) &&
            isNeighbour(other, placed) &&
            (0,json/* textAt */.$6)(placed.manifest.object, 'roleRef', 'name') === other.id.name &&
            (0,json/* textAt */.$6)(placed.manifest.object, 'roleRef', 'kind') === other.id.kind,
    },
    {
        types: ['ServiceAccount'],
        applies: (error, other, placed) => isNeighbour(other, placed) && error.includes(`serviceaccount "${other.id.name}" not found`),
    },
    {
        types: ['PriorityClass.scheduling.k8s.io'],
        applies: (error, { id }) => error.includes(`no PriorityClass with name ${id.name} `),
    },
    {
        types: ['RuntimeClass.node.k8s.io'],
        applies: (error, { id }) => error.includes(`RuntimeClass "${id.name}" not found`),
    },
    {
        types: ['ResourceQuota'],
        applies: (error, other, placed) => isNeighbour(other, placed) && /(?:exceeded|failed) quota: ([^\s,:]+)/.exec(error)?.[1] === other.id.name,
    },
    {
        types: ['LimitRange'],
        applies: (error, other, placed) => isNeighbour(other, placed) && /usage per|limit to request ratio|failed quota/.test(error),
    },
    {
        types: [`ValidatingAdmissionPolicy.${ADMISSION}`, `ValidatingAdmissionPolicyBinding.${ADMISSION}`],
        applies: (error, { id }) => error.includes('ValidatingAdmissionPolicy') && error.includes(`'${id.name}'`),
    },
    {
        types: [`ValidatingWebhookConfiguration.${ADMISSION}`, `MutatingWebhookConfiguration.${ADMISSION}`],
        applies: (error, { live }) => (0,json/* listAt */.gT)(live, 'webhooks').some((hook) => error.includes(`webhook "${(0,json/* textAt */.$6)(hook, 'name')}" denied`)),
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
function awaitsDefinition(error, { wanted: object, live }, { id }) {
    if ((0,definitions/* definedType */.Gz)(object) !== (0,identity/* typeOf */.QP)(id))
        return false;
    const versionIn = (crd) => (0,json/* listAt */.gT)(crd, 'spec', 'versions').find((version) => id.apiVersion === `${(0,identity/* groupOf */.F8)(id)}/${(0,json/* textAt */.$6)(version, 'name')}` && (0,json/* own */.ZV)(version, 'served'));
    const [wanted, current] = [versionIn(object), versionIn(live)];
    if (wanted === undefined)
        return false;
    if (current === undefined)
        return true;
    const aboutSchema = /invalid|unknown field|not declared in schema|failed to create typed/i.test(error);
    return aboutSchema && (0,json/* canonical */.$N)((0,json/* own */.ZV)(wanted, 'schema')) !== (0,json/* canonical */.$N)((0,json/* own */.ZV)(current, 'schema'));
}

;// CONCATENATED MODULE: ./src/cluster/plan/plan.ts










/** What `verb` would do with each object, from the live object and the server's dry run. */
async function makePlan(placed, verb, run) {
    const examined = await examine(placed, run);
    const settled = new Map(examined.map((each) => [each, settleWithoutAsking(each, verb, run)]));
    const open = examined.filter((each) => settled.get(each) === undefined);
    if (open.length > 0)
        run.progress(`Asking the server for a dry run of ${open.length} of ${examined.length}`);
    const responses = await dryRun(open, verb, run);
    // When a value has the wrong type, the refusal of a patch names no field. That of a creation does.
    const mistyped = open.filter((each) => /patch: Invalid value(?![^]*unknown field)/.test(responses.get(each)?.error ?? ''));
    for (const [each, response] of await dryRun(mistyped, 'create', run)) {
        if (response.error?.includes('cannot be handled as'))
            responses.set(each, response);
    }
    for (const [each, error] of await faultsBehindMissingNamespaces(responses, run))
        responses.set(each, { error });
    const isChanging = (each) => {
        const { object } = responses.get(each) ?? {};
        return each.live === undefined || object === undefined || !sameContent(each.live, object);
    };
    const obstacleOf = obstaclesIn(() => open.filter(isChanging));
    const judge = new Judge(run, obstacleOf);
    const entries = new Map(examined.map((each) => [each, settled.get(each) ?? judge.entryFor(each, responses.get(each) ?? {})]));
    // The old object is deleted first, so the new one must be known to be good. "Already exists" is the last check.
    const recreated = examined.filter((each) => entries.get(each)?.action === 'recreate');
    for (const [each, { error }] of await dryRun(recreated, 'create', run)) {
        if (error !== undefined && judge.barsRecreation(each, error))
            entries.set(each, refused(each, error));
    }
    for (const [each, refusal] of await refusedDeletions(recreated, run))
        entries.set(each, refusal);
    return [...entries.values()];
}
function dryRun(targets, verb, run) {
    const verbOf = (target) => verbFor(target, verb);
    return submit_submit(targets, { verbOf, dryRun: true, deadline: planningDeadline(run) }, run);
}
/**
 * The server refuses an object for its missing namespace before it validates it, so a first deploy would stop halfway.
 * A dry run in "default" finds what is invalid anywhere. Its other refusals, and its warnings, are that namespace's own.
 */
async function faultsBehindMissingNamespaces(responses, run) {
    const homeless = [...responses]
        .filter(([{ id }, { error }]) => error?.includes(`namespaces "${id.namespace}" not found`))
        .map(([each]) => each)
        // Admission alters these by namespace before they are validated.
        .filter(({ id }) => (0,definitions/* isBuiltIn */.qi)(id) && !(0,definitions/* isType */.Xj)(id, 'Pod'));
    const originals = new Map(homeless.map((each) => [relocated(each, 'default'), each]));
    const answers = await dryRun([...originals.keys()], 'create', { ...run, warn: () => { } });
    return [...originals].flatMap(([standIn, each]) => {
        const { error = '' } = answers.get(standIn) ?? {};
        const isInvalid = error.includes(' is invalid: ') && !isDenial(error) && !error.includes('already allocated');
        return isInvalid ? [[each, error]] : [];
    });
}

;// CONCATENATED MODULE: ./src/commands/diff.ts




async function diff(work) {
    const { plan, pruning } = await intend(work, 'apply');
    return { changes: changesOf([...plan, ...pruning.deletions]) };
}
/** `diff` shows exactly what `apply` then does, because both start here. */
async function intend({ placed, file, clusters, run }, verb) {
    const { command, prune } = run.options;
    const name = command !== 'diff' || prune ? file.inventory : undefined;
    const inventory = name && (await Inventory.open(name, clusters.main, run));
    const plan = await makePlan(placed, verb, run);
    const pruning = inventory && prune && verb === 'apply' ? await planPruning(inventory, plan, file.sets, run) : NO_PRUNING;
    return { plan, pruning, inventory };
}

;// CONCATENATED MODULE: ./src/commands/apply.ts






/** `apply`, `create` and `replace`. Whatever fails, the findings say what was and was not done. */
async function apply(work, verb) {
    const { file, run } = work;
    const { plan, pruning, inventory } = await intend(work, verb);
    const rollout = new Rollout(plan, file.sets, run);
    const errors = [];
    const step = (task) => task().catch((error) => errors.push(...(0,problems/* problemsOf */.GW)(error)));
    const entries = [...plan, ...pruning.deletions];
    const isRefused = entries.some(({ action }) => action === 'error');
    const isGoingWell = () => !isRefused && errors.length === 0 && !rollout.hasFailed;
    const next = (task) => (isGoingWell() ? step(task) : undefined);
    if (inventory)
        await next(() => checkWritable(inventory, plan));
    await next(async () => work.stopIfWarned());
    if (run.options.dryRun)
        return { changes: changesOf(entries), errors };
    const hasBegun = isGoingWell();
    await next(() => rollout.layFoundation(verb));
    if (inventory)
        await next(() => reserve(inventory, plan, pruning.held, run));
    await next(() => rollout.writeTheRest(verb));
    if (inventory && hasBegun)
        await step(() => record(inventory, plan, rollout.written, pruning.held, run));
    // What is pruned may still be serving until its successor is ready.
    const waited = run.options.wait || pruning.deletions.length > 0;
    if (waited)
        await next(() => rollout.waitFor());
    if (verb === 'apply')
        await next(() => rollout.applyWholeSets());
    if (inventory)
        await next(() => prune(inventory, pruning, rollout, work));
    return { changes: changesOf(entries, rollout.written), failures: rollout.failures, waited, errors };
}
async function prune(inventory, planned, rollout, { run }) {
    const now = await sortLeftovers(inventory, planned.deletions, rollout.deadline, run);
    const confirmed = new Set(now.deletions.map(({ item }) => item));
    await rollout.delete(planned.deletions.filter(({ item }) => confirmed.has(item)), []);
    const deleted = planned.deletions.filter((entry) => rollout.written.get(entry)?.result === 'done');
    await forget(inventory, [...planned.released, ...now.released, ...deleted.map(({ item }) => item)]);
}

;// CONCATENATED MODULE: ./src/commands/delete.ts







async function remove({ placed, file, clusters, run, stopIfWarned }) {
    const inventory = file.inventory && (await Inventory.open(file.inventory, clusters.main, run));
    const plan = await planDeletion(placed, run);
    stopIfWarned();
    if (run.options.dryRun)
        return { changes: changesOf(plan) };
    const rollout = new Rollout(plan, file.sets, run);
    try {
        if (!plan.some(({ action }) => action === 'error'))
            await rollout.delete(plan, file.sets);
        if (inventory)
            await unlist(inventory, plan, rollout);
        return { changes: changesOf(plan, rollout.written) };
    }
    catch (error) {
        return { changes: changesOf(plan, rollout.written), errors: (0,problems/* problemsOf */.GW)(error) };
    }
}
async function unlist(inventory, plan, rollout) {
    const gone = plan.filter((entry) => entry.action === 'unchanged' || rollout.written.get(entry)?.result === 'done');
    // It may have gone with its namespace.
    await inventory.read();
    await forget(inventory, gone.flatMap(({ id }) => inventory.items.get((0,identity/* keyOf */.TN)(id)) ?? []));
    await inventory.removeIfEmpty();
}

;// CONCATENATED MODULE: ./src/commands/on-cluster.ts






/** Connects, and runs the command that needs a cluster. */
function runOnCluster(manifests, file, run, stopIfWarned) {
    if (run.options.prune && file.inventory === undefined) {
        const hint = 'Add "inventory: NAMESPACE/NAME" to it: the ConfigMap in which to list what was applied.';
        throw new problems/* UserError */.yo('"prune" needs an inventory, and the cluster file names none', { at: file.at, hint });
    }
    for (const { args, file: { set }, } of manifests) {
        const message = `The plan does not show what ${args.wholeSet.join(' ')} in "args" does: kubectl gets it after the set is applied`;
        if (args.wholeSet.length > 0)
            run.warn({ message, at: set.at, set: set.name });
    }
    return withClusters(run, file, async (clusters) => {
        const findings = await dispatch({
            placed: await place(manifests, clusters, run),
            file,
            clusters,
            run,
            stopIfWarned,
        });
        return { ...findings, comparedWith: { kind: 'cluster', context: clusters.main.context.name } };
    });
}
function dispatch(work) {
    const { command } = work.run.options;
    if (command === 'apply' || command === 'create' || command === 'replace')
        return apply(work, command);
    return command === 'delete' ? remove(work) : diff(work);
}


/***/ }),

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ withTempFolder),
/* harmony export */   c: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const pending = new Set();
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
// Only while there is something to clean: a listener would keep a signal from ending a busy, synchronous render.
function listen(change) {
    process[change]('exit', runPending);
    for (const signal of SIGNALS)
        process[change](signal, endBySignal);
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

/***/ 99978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3639);


/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with Node's own error, only when the program cannot be started.
 */
function runProcess(program, args, settings) {
    const { env, cwd, input, timeoutMs } = settings;
    return new Promise((resolve, reject) => {
        // A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers.
        const detached = process.platform !== 'win32';
        const stdin = typeof input === 'number' ? input : 'pipe';
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { env, cwd, detached, windowsHide: true, stdio: [stdin, 'pipe', 'pipe'] });
        const withdraw = (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_1__/* .onExit */ .c)(() => killGroup(child));
        let timedOut = false;
        const expire = () => {
            timedOut = true;
            killGroup(child);
        };
        const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
        const stdout = [];
        const stderr = [];
        child.stdout?.on('data', (chunk) => stdout.push(chunk));
        child.stderr?.on('data', (chunk) => stderr.push(chunk));
        // A child that ends without reading its input says why in its status.
        child.stdin?.on('error', () => { });
        child.stdin?.end(input);
        child.on('error', reject);
        child.on('close', (status) => {
            clearTimeout(timer);
            withdraw();
            resolve({ status, timedOut, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() });
        });
    });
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

/***/ 78022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   Km: () => (/* binding */ parseEntries),
/* harmony export */   Nx: () => (/* binding */ complaintOf),
/* harmony export */   _K: () => (/* binding */ gitEnvironment),
/* harmony export */   fq: () => (/* binding */ findCommit)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99978);


/** Set inside a git hook, these would turn our commands on the user's own repository. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;
const QUIET = [
    ['core.hooksPath', '/dev/null'],
    ['core.fsmonitor', 'false'],
    ['core.splitIndex', 'false'],
    ['core.sparseCheckout', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
const MODES = { link: '120000', submodule: '160000' };
/** git's environment. Settings travel in it and not as arguments, which every user of the machine can see. */
function gitEnvironment(env, settings = []) {
    const kept = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const all = [...QUIET, ...settings];
    const added = all.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return {
        ...Object.fromEntries([...kept, ...added]),
        GIT_CONFIG_COUNT: String(first + all.length),
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_LFS_SKIP_SMUDGE: '1',
        GIT_LITERAL_PATHSPECS: '1',
        LC_ALL: 'C',
    };
}
async function tryGit(args, settings) {
    try {
        // Not started in that folder: Windows would look there first for a git.exe.
        return await (0,_core_process_js__WEBPACK_IMPORTED_MODULE_1__/* .runProcess */ .R)('git', ['-C', settings.cwd ?? '.', ...args], { ...settings, cwd: undefined });
    }
    catch (error) {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git cannot be started (${error.code})`, { hint: 'Install git.' });
    }
}
/** What git printed. */
async function git(args, settings) {
    const { status, stdout, stderr } = await tryGit(args, settings);
    if (status !== 0)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git ${args[0]} failed: ${complaintOf(stderr)}`);
    return stdout;
}
/** git's own words, in one line. What the server said is left out: it may echo credentials. */
function complaintOf(stderr) {
    const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !/^(?:remote|hint):/.test(line));
    return lines
        .slice(0, 3)
        .join(' ')
        .replace(/\b(?:fatal|error): /g, '')
        .replace(/\/\/[^/\s]*@/g, '//');
}
/** The commit's id, or nothing when the repository has no such commit. */
async function findCommit(revision, settings) {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`];
    return /^[\da-f]{40,64}(?=\n$)/.exec((await tryGit(args, settings)).stdout)?.[0];
}
/** Reads the output of `ls-tree -z` or `ls-files -z --stage`. */
function parseEntries(listing) {
    const entries = listing.matchAll(/(\d{6}) (?:blob |commit )?([\da-f]+) *([^\t]*)\t([^\0]*)\0/g);
    return Array.from(entries, ([, mode = '', id = '', size, path = '']) => ({ mode, id, path, size: Number(size) || 0 }));
}


/***/ })

};
