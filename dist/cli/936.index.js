export const id = 936;
export const ids = [936];
export const modules = {

/***/ 5936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  showReport: () => (/* binding */ showReport),
  showValues: () => (/* binding */ showValues)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/data.ts
var data = __webpack_require__(455);
// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __webpack_require__(4550);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/manifests/render.ts + 31 modules
var render = __webpack_require__(3558);
// EXTERNAL MODULE: ./src/manifests/validate.ts + 4 modules
var validate = __webpack_require__(806);
// EXTERNAL MODULE: ./src/run-context.ts
var run_context = __webpack_require__(3564);
// EXTERNAL MODULE: ./src/secrets/secrets.ts + 2 modules
var secrets_secrets = __webpack_require__(373);
// EXTERNAL MODULE: ./src/secrets/spans.ts
var spans = __webpack_require__(3412);
// EXTERNAL MODULE: ./src/commands/run.ts + 3 modules
var run = __webpack_require__(2466);
;// CONCATENATED MODULE: ./src/commands/values.ts










/** The merged values of each selected set, with secrets masked. */
async function listValues(options, invocation) {
    let sets = [];
    const { report } = await new run/* Run */.K(options, invocation).outcomeOf(async ({ context }) => {
        const repository = await (0,render/* load */.Hh)(options, context);
        await learnSecrets(repository, options, (0,run_context/* withoutAdvice */.d)(context));
        const variations = [repository.vary({ standIn: 0 }), repository.vary({ standIn: 1 })];
        sets = repository.sets.map((loaded, index) => {
            const isEncrypted = (path) => {
                const [one, other] = variations.map((varied) => (0,data/* valueAt */.f)(varied[index]?.values, path));
                return typeof one !== 'object' && one !== other;
            };
            return { name: loaded.set.name, values: valuesOf(loaded, isEncrypted, context.secrets) };
        });
        (0,problems/* throwIfAny */.MI)(repository.problems);
    });
    return { sets, report };
}
/** Renders, to learn which plain values end up in a Secret. The values are listed even if a template fails. */
async function learnSecrets(repository, options, context) {
    try {
        (0,validate/* validate */.t)(await (0,render/* renderRepository */.xW)(repository, options, context), options, context);
    }
    catch (error) {
        (0,problems/* rethrowIfBug */.P4)(error);
    }
}
function valuesOf({ values, sources }, isEncrypted, secrets) {
    return leavesOf(values, []).map(([path, value]) => {
        const origin = originOf(path, sources);
        const isScalar = typeof value !== 'object' && typeof value !== 'boolean';
        const isSecret = origin === 'secret-vars' || isEncrypted(path) || (isScalar && secrets.holds(String(value), spans/* Reach */.Ex.everywhere));
        return { path: secrets.maskCredentials((0,field_paths/* formatValuePath */.Er)(path)), value: isSecret ? secrets_secrets/* MASK */.v5 : (0,json/* toJsonText */.jj)(value), origin };
    });
}
/** An empty map or list is a leaf too. */
function leavesOf(holder, path) {
    const entries = Array.isArray(holder) ? [...holder.entries()] : [...holder].sort(([a], [b]) => (a < b ? -1 : 1));
    return entries.flatMap(([step, value]) => {
        const below = value instanceof Map || Array.isArray(value) ? leavesOf(value, [...path, step]) : [];
        return below.length > 0 ? below : [[[...path, step], value]];
    });
}
/** Where the value at `path` was given. An item of a list has the line of the list's key. */
function originOf(path, sources) {
    const source = sources.find(({ values }) => (0,data/* valueAt */.f)(values, path) !== undefined);
    const keyAt = path.findLastIndex((step) => typeof step === 'string');
    const holder = (0,data/* valueAt */.f)(source?.values, path.slice(0, keyAt));
    return source && holder instanceof Map ? source.originOf(holder, String(path[keyAt])) : '';
}

// EXTERNAL MODULE: ./src/core/wording.ts
var wording = __webpack_require__(7711);
// EXTERNAL MODULE: ./src/review/diff/edits.ts
var edits = __webpack_require__(7531);
;// CONCATENATED MODULE: ./src/review/diff/images.ts


const POD_SPECS = [['spec'], ['spec', 'template', 'spec'], ['spec', 'jobTemplate', 'spec', 'template', 'spec']];
/** Two image names that are longer than this would not fit in one phrase. */
const MAX_NAME_LENGTH = 60;
/** The digits of a digest, of which the first twelve are kept: `sha256:9f86d081884c7d659a2f…` */
const LONG_HEX = /([\da-f]{12})[\da-f]{20,}/g;
function containersOf(object, lists = ['containers', 'initContainers']) {
    return POD_SPECS.flatMap((path) => lists.flatMap((list) => (0,json/* listAt */.gT)(object, ...path, list)));
}
/** `1.4 → 1.5` if only the tag changes. A long name gets a phrase apart from its tag, so that neither is cut off. */
function imageChanges(before, after) {
    const [old, now] = [splitImage(before), splitImage(after)];
    const versions = arrow(old.version || 'untagged', now.version || 'untagged');
    if (old.repository === now.repository && old.version !== '' && now.version !== '')
        return [versions];
    if ([before, after].every((image) => shortDigest(image).length <= MAX_NAME_LENGTH))
        return [arrow(before, after)];
    return [
        ...(old.version === now.version ? [] : [versions]),
        ...(old.repository === now.repository ? [] : [`repository ${repositoryChange(old.repository, now.repository)}`]),
    ];
}
function shortDigest(image) {
    return image.replace(LONG_HEX, '$1…');
}
function arrow(before, after) {
    const short = [before, after].map(shortDigest);
    return (short[0] === short[1] ? [before, after] : short).join(' → ');
}
/** `old → new`. Long names are shown from the path segment where they begin to differ. */
function repositoryChange(before, after) {
    let shared = 0;
    while (before[shared] === after[shared])
        shared++;
    const start = Math.max(before.length, after.length) <= MAX_NAME_LENGTH ? 0 : before.lastIndexOf('/', shared) + 1;
    return [before, after].map((name) => (0,wording/* excerptOf */.zU)(name, start, start + MAX_NAME_LENGTH)).join(' → ');
}
function splitImage(image) {
    const nameStart = image.lastIndexOf('/') + 1;
    const offset = image.slice(nameStart).search(/[:@]/);
    const end = offset < 0 ? image.length : nameStart + offset;
    return { repository: image.slice(0, end), version: image.slice(end + 1) };
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
;// CONCATENATED MODULE: ./src/review/diff/permissions.ts


/** A rule allows the product of its lists, which can be huge. A role with more than this gets no RBAC summary. */
const MAX_PERMISSIONS = 5000;
/** Stands for the group of a path such as `/healthz`, which `apiGroups: ["*"]` does not cover. */
const NON_RESOURCE = '/';
function isRole(object) {
    const isRbac = (0,json/* textAt */.$6)(object, 'apiVersion')?.startsWith('rbac.authorization.k8s.io/') ?? false;
    return isRbac && ['Role', 'ClusterRole'].includes((0,json/* textAt */.$6)(object, 'kind') ?? '');
}
/** What the rules of one version of a role allow. */
class Permissions {
    keys;
    constructor(keys) {
        this.keys = keys;
    }
    static of(role) {
        const rules = (0,json/* listAt */.gT)(role, 'rules');
        const count = rules
            .flatMap(factorsOf)
            .reduce((sum, lists) => sum + lists.reduce((n, { length }) => n * length, 1), 0);
        return count > MAX_PERMISSIONS ? undefined : new Permissions(new Set(rules.flatMap(permissionsOf).map(String)));
    }
    /** What `rules` allow beyond these permissions: `get, list on secrets, pods`. */
    missingFrom(rules) {
        const missing = rules.flatMap(permissionsOf).filter((permission) => !this.allows(permission));
        const targets = Array.from((0,collections/* groupBy */.$)(missing, targetOf), ([target, permissions]) => ({
            target,
            verbs: [...new Set(permissions.map(([verb]) => verb))].join(', '),
        }));
        return Array.from((0,collections/* groupBy */.$)(targets, ({ verbs }) => verbs), ([verbs, same]) => `${verbs} on ${same.map(({ target }) => target).join(', ')}`);
    }
    allows(permission) {
        const covering = product(permission.map((part) => (part === NON_RESOURCE ? [part] : [part, '*'])));
        return covering.some((each) => this.keys.has(String(each)));
    }
}
function factorsOf(rule) {
    const texts = (field) => (0,json/* listAt */.gT)(rule, field).map(String);
    const names = texts('resourceNames');
    return [
        [texts('verbs'), texts('apiGroups'), texts('resources'), names.length > 0 ? names : ['*']],
        [texts('verbs'), [NON_RESOURCE], texts('nonResourceURLs'), ['*']],
    ].filter((lists) => lists.every(({ length }) => length > 0));
}
function permissionsOf(rule) {
    return factorsOf(rule).flatMap(product);
}
function product(lists) {
    return lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}
/** `secrets`, `deployments.apps`, `secrets "tls"` */
function targetOf([, group, resource, name]) {
    const type = group === '' || group === NON_RESOURCE ? resource : `${resource}.${group}`;
    return name === '*' ? type : `${type} "${name}"`;
}

;// CONCATENATED MODULE: ./src/review/diff/scalars.ts



const LONG_LINE = 200;
const AROUND_CHANGE = 40;
/** Text that YAML would read as another type, or not at all, and text whose white space would not show. */
const NEEDS_QUOTES = [
    /^$|^[\s?:,[\]{}#&*!|>'"%@`]|^-(\s|$)|[\s:]$|: | #|[\t\n\r]| {2}/,
    /^(~|null|true|false|yes|no|on|off|y|n|[-+]?\.(inf|nan))$/i,
    /^[-+]?(\.?\d[\d_]*(\.[\d_]*)?(e[-+]?\d+)?|0[xob][\da-f_]+)$/i,
];
function isMasked(value) {
    return value === secrets_secrets/* MASK */.v5 || value === secrets_secrets/* MASK_BEFORE */.p8 || value === secrets_secrets/* MASK_AFTER */.cb;
}
/** A scalar, or an empty map or list, as YAML: `"1"` and `1` differ. */
function inlineYaml(value) {
    const plain = typeof value === 'string' && (isMasked(value) || !NEEDS_QUOTES.some((pattern) => pattern.test(value)));
    return plain ? value : (0,json/* canonical */.$N)(value);
}
/** Text of several lines as a YAML block, whose header tells how the text ends. */
function blockOf(text) {
    if (!text.endsWith('\n'))
        return { header: '|-', lines: text.split('\n') };
    return { header: text.endsWith('\n\n') ? '|+' : '|', lines: text.slice(0, -1).split('\n') };
}
/** Cuts two versions of a long line down to the part that differs, with some context. */
function trimCommonEnds(before, after) {
    const shorter = Math.min(before.length, after.length);
    if (shorter <= LONG_LINE)
        return [before, after];
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head])
        head++;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    const cut = (text) => (0,wording/* excerptOf */.zU)(text, head - AROUND_CHANGE, text.length - tail + AROUND_CHANGE);
    return [cut(before), cut(after)];
}
/** Makes the difference between removed and added lines visible: shows changed white space, and cuts long lines. */
function showDifference(removed, added) {
    const squeezed = (line) => line.replace(/[ \t]/g, '');
    const reveal = (lines, others) => {
        const otherLines = new Set(others.map(squeezed));
        return lines.map((line) => otherLines.has(squeezed(line)) ? line.replaceAll(' ', '·').replaceAll('\t', '⇥') : line);
    };
    const [before, after] = [reveal(removed, added), reveal(added, removed)];
    if (before.length !== after.length)
        return [before, after];
    const pairs = before.map((line, index) => trimCommonEnds(line, after[index] ?? ''));
    return [pairs.map(([line]) => line), pairs.map(([, line]) => line)];
}

;// CONCATENATED MODULE: ./src/review/diff/highlights.ts







/** A phrase says only "changed" of a longer value, which the diff shows. */
const MAX_VALUE_LENGTH = 40;
/** Keys that say little without the key above them. */
const VAGUE_PARENTS = ['limits', 'requests', 'labels', 'annotations', 'matchLabels', 'selector', 'nodeSelector'];
function phrasesOf(edits) {
    return [...new Set(edits.flatMap(({ phrases }) => phrases))];
}
/** The edits between two versions of an object, with images, permissions and replicas first and metadata last. */
function describeEdits(before, after) {
    const severalContainers = containersOf(after).length > 1;
    const [oldPermissions, newPermissions] = isRole(after) ? [Permissions.of(before), Permissions.of(after)] : [];
    const phrasesFor = (edit) => {
        if (oldPermissions && newPermissions && edit.path[0]?.label === 'rules')
            return describeRule(edit, oldPermissions, newPermissions);
        return describeSchemaEdit(edit) ?? describe(edit, severalContainers);
    };
    return (0,edits/* editsBetween */.y)(before, after)
        .map((edit) => ({ ...edit, phrases: phrasesFor(edit) }))
        .sort((a, b) => rank(a) - rank(b));
}
/** What a new object runs or allows. */
function describeNew(object) {
    const images = containersOf(object, ['containers']).flatMap((container) => (0,json/* textAt */.$6)(container, 'image') ?? []);
    const replicas = (0,json/* numberAt */.tk)(object, 'spec', 'replicas');
    const permissions = isRole(object) && Permissions.of(object) ? Permissions.of({})?.missingFrom((0,json/* listAt */.gT)(object, 'rules')) : undefined;
    const role = (0,json/* textAt */.$6)(object, 'roleRef', 'name');
    const subjects = (0,json/* listAt */.gT)(object, 'subjects').flatMap((subject) => (0,json/* textAt */.$6)(subject, 'name') ?? []);
    return [
        ...new Set(images.map((image) => `image ${shortDigest(image)}`)),
        ...(replicas === undefined ? [] : [`replicas ${replicas}`]),
        ...(permissions ?? []).map((permission) => `allows ${permission}`),
        ...(role === undefined || subjects.length === 0 ? [] : [`grants ${role} to ${subjects.join(', ')}`]),
    ];
}
function rank({ path, phrases }) {
    const key = path.at(-1)?.label;
    if (key === 'image' || phrases[0]?.startsWith('allows '))
        return 0;
    if (key === 'replicas' || phrases[0]?.startsWith('no longer allows '))
        return 1;
    // A version label or a checksum mostly follows from some other edit.
    return (0,field_paths/* isInMetadata */.Ls)(path) ? 3 : 2;
}
function describeRule({ path }, oldPermissions, newPermissions) {
    const { before, after } = path[1] ?? path[0] ?? {};
    const rules = (value) => (Array.isArray(value) ? value : [value ?? null]);
    const phrases = [
        ...oldPermissions.missingFrom(rules(after)).map((permission) => `allows ${permission}`),
        ...newPermissions.missingFrom(rules(before)).map((permission) => `no longer allows ${permission}`),
    ];
    return phrases.length > 0 ? phrases : ['rules rearranged'];
}
/** An upgrade rewrites hundreds of descriptions in a CRD. Only a field that comes or goes is named. */
function describeSchemaEdit({ path, before, after }) {
    const start = path.findIndex(({ label }) => label === 'openAPIV3Schema');
    if (start < 0)
        return undefined;
    const schema = `schema ${path[start - 2]?.isItem ? `${path[start - 2]?.label} ` : ''}`;
    const names = [];
    let endsAtField = false;
    for (let index = start + 1; index < path.length; index++) {
        endsAtField = path[index]?.label === 'properties' && ++index < path.length;
        if (endsAtField)
            names.push(path[index]?.label ?? '');
    }
    if (!endsAtField || (before === undefined) === (after === undefined))
        return [`${schema}changed`];
    return [`${schema}${before === undefined ? 'gains' : 'loses'} ${names.join('.')}`];
}
function describe({ path, before, after, moved }, severalContainers) {
    const subject = subjectOf(path);
    if (moved)
        return [`${subject} reordered`];
    if (before === undefined)
        return [`${subject} added`];
    if (after === undefined)
        return [`${subject} removed`];
    if (isMasked(before) || isMasked(after))
        return [`${subject} changed`];
    if (subject === 'image' && typeof before === 'string' && typeof after === 'string') {
        return imageChanges(before, after).map((each) => `image ${each}${severalContainers ? ` (${path.at(-2)?.label})` : ''}`);
    }
    // Quotes tell "1" from 1, and are noise between two texts that have no white space to show.
    const bare = [before, after].every((value) => typeof value === 'string' && /^\S+$/.test(value));
    const values = [before, after].map((value) => (bare ? String(value) : inlineYaml(value)));
    const short = values.every((value) => value.length <= MAX_VALUE_LENGTH && !value.includes('\\n'));
    return [short ? `${subject} ${values.join(' → ')}` : `${subject} changed`];
}
function subjectOf(path) {
    const [last, parent, grandparent, holder] = path.slice(-4).reverse();
    const label = (0,wording/* clip */.$Q)(last?.label ?? '', MAX_VALUE_LENGTH * 2);
    if (last === undefined || parent === undefined)
        return label;
    if (path.length === 2 && edits/* DATA_FIELDS */.n.includes(parent.label))
        return `key ${label}`;
    if (last.isItem)
        return /^\d+$/.test(label) ? `${parent.label}[${label}]` : `${parent.label} ${label}`;
    if (grandparent?.label === 'env')
        return `env ${parent.label}${label === 'value' ? '' : ` ${label}`}`;
    // A label of the pod template restarts the pods, and the same label of the workload does not.
    if (grandparent?.label === 'metadata' && holder?.label === 'template')
        return `pod ${parent.label}.${label}`;
    const vague = VAGUE_PARENTS.includes(parent.label) || (label === 'name' && !parent.isItem);
    return vague ? `${parent.label}.${label}` : label;
}

;// CONCATENATED MODULE: ./src/report/fields.ts


/** The log, the summary, the plan file and the comment each ask for the fields of every change. */
const known = new WeakMap();
function changedFields(change) {
    const fields = known.get(change) ?? compareVersions(change);
    known.set(change, fields);
    return fields;
}
/** What matters in a change, most telling first. Of an object that was rejected or not compared, one side says nothing. */
function highlightsOf(change) {
    const { action, before, after } = change;
    if (before === undefined)
        return action === 'create' && after !== undefined ? describeNew(after) : [];
    return phrasesOf(changedFields(change));
}
function compareVersions({ before, after, origin, replaces, driftedFields = [] }) {
    if (before === undefined || after === undefined)
        return [];
    const drifted = new Map(driftedFields.map((field) => [(0,field_paths/* formatPath */.jV)(field.path), field]));
    return describeEdits(before, after).map((edit) => {
        const name = (0,field_paths/* formatPath */.jV)(edit.path);
        // A note gives the name of a replaced object.
        const phrases = replaces !== undefined && name === 'metadata.name' ? [] : edit.phrases;
        return {
            ...edit,
            name,
            phrases,
            drift: drifted.get(name) ?? (origin === 'drift' ? { path: edit.path } : undefined),
        };
    });
}
/** The captions of a diff: they mark which fields are drift, and leave out those that are not `shown`. */
function captionsFor(fields, isShown = () => true) {
    const hasDrift = fields.some(({ drift }) => drift !== undefined);
    if (!hasDrift && fields.every(isShown))
        return undefined;
    // A removed and an added item can have one index. Neither is left out then, unless both are.
    const byName = new Map([...fields, ...fields.filter(isShown)].map((field) => [field.name, field]));
    return (path) => {
        for (let length = path.length; length > 0; length--) {
            const field = byName.get((0,field_paths/* formatPath */.jV)(path.slice(0, length)));
            if (field === undefined)
                continue;
            if (!isShown(field))
                return false;
            if (field.drift === undefined)
                return hasDrift ? 'this change' : '';
            return ['drift', lastSet(field.drift)].filter(Boolean).join(', ');
        }
        return undefined;
    };
}
/** `last set by kubectl-edit at 2026-03-01 14:05 UTC` */
function lastSet({ manager, time }, spell = String) {
    if (manager === undefined)
        return undefined;
    return `last set by ${spell(manager)}${time === undefined ? '' : ` at ${time.slice(0, 16).replace('T', ' ')} UTC`}`;
}

// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
;// CONCATENATED MODULE: ./src/report/states.ts



/** What alters the cluster, each with its past tense. */
const DONE = {
    create: 'created',
    update: 'updated',
    replace: 'replaced',
    recreate: 'recreated',
    delete: 'deleted',
};
function isWrite(action) {
    return Object.hasOwn(DONE, action);
}
function onlyRenders({ command }) {
    return !(0,commands/* commandNeeds */.jq)({ command }).cluster;
}
/** Whether the run set out to alter the cluster, rather than to say what it would do. */
function writes(report) {
    return (0,commands/* commandNeeds */.jq)(report).writes && !report.dryRun;
}
/** Whether a run that writes did not make this change, or took it back. */
function isLeftUndone({ action, result }, report) {
    return writes(report) && isWrite(action) && result !== 'done';
}
function isFailed({ action, result, error }) {
    // A write that got no answer has failed, also when the rollback then finds that it landed and undoes it.
    return action === 'error' || result === 'failed' || (result === 'rolled-back' && error !== undefined);
}
function isPartlyCompared({ action, notCompared = [] }) {
    return action === 'unchanged' && notCompared.length > 0;
}
function hasDrifted({ origin }) {
    return origin === 'drift' || origin === 'both';
}
/** A word or two for what happens, or happened, to an object: `update`, `updated`, `not updated`. */
function stateOf(change, report) {
    const { action, result } = change;
    if (result === 'failed')
        return 'failed';
    if (result === 'rolled-back')
        return 'rolled back';
    if (action === 'unknown')
        return result === 'done' ? 'applied' : 'not compared';
    if (isPartlyCompared(change))
        return 'not fully compared';
    if (!isWrite(action))
        return action;
    if (change.hook !== undefined)
        return !writes(report) ? 'hook' : result === 'done' ? 'hook ran' : 'hook not run';
    const verb = change.replaces === undefined ? action : 'replace';
    if (!writes(report))
        return verb;
    return result === 'done' ? DONE[verb] : `not ${DONE[verb]}`;
}
/** The order in which a verdict counts states. Any other state is not counted. */
const COUNTED_STATES = [
    ...Object.entries(DONE).flat(),
    ...['applied', 'not compared', 'not fully compared', 'rolled back'],
    ...Object.values(DONE).map((done) => `not ${done}`),
];
/** `1 to create, 2 to update`, or `1 created, 2 not updated`. Errors, hooks and unchanged objects are not in it. */
function tally(changes, report) {
    const listed = changes.filter(({ isReplaced }) => !isReplaced);
    const byState = (0,collections/* groupBy */.$)(listed, (change) => stateOf(change, report));
    const counts = COUNTED_STATES.flatMap((state) => {
        const count = byState.get(state)?.length;
        return count === undefined ? [] : `${(0,wording/* formatCount */.B4)(count)} ${Object.hasOwn(DONE, state) ? `to ${state}` : state}`;
    });
    return counts.join(', ');
}

// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
;// CONCATENATED MODULE: ./src/report/summary.ts




/** What a run that writes has really done, or what any other run would do. A chart's hooks are no changes. */
function countChanges(report) {
    const counted = report.changes.filter((change) => change.hook === undefined && !isLeftUndone(change, report));
    const count = (...actions) => counted.filter((change) => actions.includes(isPartlyCompared(change) ? 'unknown' : change.action)).length;
    return {
        created: count('create'),
        updated: count('update', 'recreate'),
        deleted: count('delete'),
        unchanged: count('unchanged'),
        errors: allErrors(report).length,
        unknown: count('unknown'),
    };
}
/** Nothing when the run did not look for drift. */
function countDrifted({ driftSince, changes }) {
    return driftSince === undefined ? undefined : changes.filter((each) => hasDrifted(each) && !each.isReplaced).length;
}
function hasChanges(report) {
    const { created, updated, deleted } = countChanges(report);
    return created + updated + deleted + countUnreadChanges(report) > 0;
}
/** How many encrypted values change with an effect that is not known, because there was no key. */
function countUnreadChanges({ encryptedChanges = [], hasUndecrypted }) {
    return hasUndecrypted ? encryptedChanges.length : 0;
}
function hasFailed({ errors, failures, changes, rollback, cancelled = false }) {
    return errors.length > 0 || failures.length > 0 || changes.some(isFailed) || rollback !== undefined || cancelled;
}
function hasRollbackFailed({ rollback }) {
    return rollback !== undefined && rollback.errors.length + rollback.failures.length > 0;
}
/** Whether a rollback restored something, and all that it set out to restore is back and ready. */
function isRolledBack(report) {
    return report.changes.some(({ result }) => result === 'rolled-back') && !hasRollbackFailed(report);
}
function allErrors(report) {
    const { errors = [], failures = [] } = report.rollback ?? {};
    return [
        ...errorsBeforeWaiting(report),
        ...report.failures.map((failure) => failureProblem(failure, 'is not ready')),
        ...errors,
        ...failures.map((failure) => failureProblem(failure, NOT_READY_AGAIN)),
    ];
}
const NOT_READY_AGAIN = 'is not ready after the rollback';
/** The errors of the deploy itself but its rollout failures, which reports show with their diagnosis. */
function errorsBeforeWaiting({ errors, changes }) {
    return [...errors, ...changes.filter(isFailed).map(changeProblem)];
}
function changeProblem({ id, set, at, error = { message: 'failed' } }) {
    const message = error.code === 'names-its-object' ? error.message : `${(0,identity/* describeId */.p4)(id)}: ${error.message}`;
    return { ...error, message, at: error.at ?? at, set: error.set ?? set };
}
function failureProblem({ id, set, at, status, causes }, words) {
    return { message: [`${(0,identity/* describeId */.p4)(id)} ${words}: ${status}`, ...causes].join('\n'), at, set };
}
/** The whole run in one line, which holds no text of the user's. */
function verdict(report) {
    const { command, objects } = report;
    const isDryRun = report.dryRun && (0,commands/* commandNeeds */.jq)(report).writes;
    const name = isDryRun ? `Dry run of ${command}` : command.charAt(0).toUpperCase() + command.slice(1);
    if (report.cancelled)
        return `${name} cancelled${remainsOf(report, ': ')}`;
    if (hasFailed(report))
        return `${name} failed: ${faultsOf(report)}${remainsOf(report, '; ')}`;
    if (report.skippedFor !== undefined)
        return `${name} skipped: a later commit is already deployed; nothing was changed`;
    if (onlyRenders(report))
        return `${(0,commands/* commandNeeds */.jq)(report).checks ? 'Validated' : 'Rendered'} ${(0,wording/* plural */.LS)(objects, 'object')}`;
    const changes = tally(report.changes, report);
    const unread = countUnreadChanges(report);
    if ((0,commands/* commandNeeds */.jq)(report).isReview)
        return changes || (unread > 0 ? `${(0,wording/* plural */.LS)(unread, 'encrypted value')} to change` : 'No changes');
    if (isDryRun)
        return `${name}: ${changes || 'no changes'}`;
    return `${name} succeeded: ${changes || 'no changes'}${readinessPart(report)}`;
}
/** "all ready" is said only when that was seen, and of pods that have this deploy's configuration. */
function readinessPart({ command, waited, changes }) {
    const unseen = changes.filter(({ readiness = 'ready' }) => readiness !== 'ready').length;
    if (unseen > 0)
        return `; ${(0,wording/* formatCount */.B4)(unseen)} not checked`;
    const isAllNew = !changes.some(({ keepsOldPods }) => keepsOldPods);
    return waited && isAllNew && !(0,commands/* commandNeeds */.jq)({ command }).removes ? '; all ready' : '';
}
function faultsOf(report) {
    const errors = errorsBeforeWaiting(report).length;
    const faults = [
        errors > 0 && (0,wording/* plural */.LS)(errors, 'error'),
        report.failures.length > 0 && `${(0,wording/* plural */.LS)(report.failures.length, 'object')} not ready`,
        hasRollbackFailed(report) && 'and the rollback failed too',
    ];
    return faults.filter(Boolean).join(', ');
}
/** What a run that ended early did and did not do. */
function remainsOf(report, separator) {
    const isUntouched = writes(report) && report.changes.every(({ result }) => (result ?? 'not-attempted') === 'not-attempted');
    const changes = isUntouched ? 'nothing was changed' : tally(report.changes, report);
    return changes && separator + changes;
}

;// CONCATENATED MODULE: ./src/report/json.ts




/** Raised when a field goes or changes its meaning. docs/formats.md describes the format. */
const FORMAT_VERSION = 1;
/** The plan file. Fields are copied by name, so that a change to our own types cannot alter the format. */
function jsonPlan(report) {
    const { comparedWith, filter, rollback } = report;
    const plan = {
        formatVersion: FORMAT_VERSION,
        command: report.command,
        dryRun: report.dryRun,
        clusterFile: report.clusterFile,
        context: report.context,
        filter: { include: filter.include, exclude: filter.exclude, selector: filter.selector },
        comparedWith: comparedWith?.kind === 'base'
            ? { kind: 'base', commit: comparedWith.commit, rendered: comparedWith.rendered }
            : comparedWith && { kind: 'cluster', context: comparedWith.context },
        verdict: verdict(report),
        failed: hasFailed(report),
        changed: hasChanges(report),
        waited: report.waited,
        cancelled: report.cancelled ?? false,
        skippedFor: report.skippedFor,
        rollback: rollback && {
            succeeded: isRolledBack(report),
            failures: rollback.failures.map(failureFields),
            errors: rollback.errors.map(problemFields),
        },
        drift: report.driftSince && { since: report.driftSince, objects: countDrifted(report) },
        objects: report.objects,
        digest: report.digest,
        counts: countChanges(report),
        changes: report.changes.map(changeFields),
        encryptedChanges: report.encryptedChanges?.map(({ key, change, at }) => ({
            key,
            change,
            location: locationFields(at),
        })),
        failures: report.failures.map(failureFields),
        errors: allErrors(report).map(problemFields),
        warnings: report.warnings.map(problemFields),
        notices: report.notices.map(problemFields),
    };
    // Every field is always there, so a script need not tell absent from null.
    return `${(0,json/* stringifyJson */.sd)(plan, 2)}\n`;
}
function objectFields({ id, set, at }) {
    const { apiVersion, kind, namespace, name } = id;
    return { apiVersion, kind, namespace, name, set, location: locationFields(at) };
}
function changeFields(change) {
    const { action, result, unchecked, reason, error, origin, hook, replaces, before, after } = change;
    return {
        action,
        ...objectFields(change),
        result,
        readiness: change.readiness,
        origin,
        driftedFields: driftedFieldsOf(change),
        hook,
        replaces,
        highlights: highlightsOf(change),
        unchecked,
        reason,
        notes: [...(change.runsEveryDeploy ? ['runs at every deploy'] : []), ...(change.notes ?? [])],
        notCompared: change.notCompared ?? [],
        error: error && problemFields(error),
        before: replaces === undefined ? before : undefined,
        after,
    };
}
function driftedFieldsOf(change) {
    if (!hasDrifted(change))
        return [];
    const fields = changedFields(change).flatMap(({ name, drift }) => (drift ? [[name, drift]] : []));
    return Array.from(new Map(fields), ([path, { manager, time }]) => ({ path, manager, time }));
}
function failureFields(failure) {
    const { status, causes, events } = failure;
    const logs = failure.logs.map(({ pod, container, text }) => ({ pod, container, text }));
    return { ...objectFields(failure), status, causes, events, logs };
}
function problemFields({ message, at, set, hint }) {
    return { message, location: locationFields(at), set, hint };
}
function locationFields(at) {
    return at && { file: at.file, line: at.line, column: at.column };
}

// EXTERNAL MODULE: ./src/core/align.ts + 2 modules
var align = __webpack_require__(7931);
// EXTERNAL MODULE: ./src/kubernetes/lists.ts
var lists = __webpack_require__(757);
;// CONCATENATED MODULE: ./src/review/diff/compare.ts




/** Both objects as one YAML-like text, with a sign on each line that differs. */
function compareObjects(before, after) {
    const writer = new DiffWriter();
    writer.fields(before, after, [], '');
    return writer.lines;
}
const FIRST_IN_OBJECT = ['apiVersion', 'kind', 'metadata'];
const FIRST_BELOW = ['name', 'namespace'];
class DiffWriter {
    lines = [];
    fields(before, after, path, indent) {
        const keys = new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})]);
        const first = (path.length === 0 ? FIRST_IN_OBJECT : FIRST_BELOW).filter((key) => keys.delete(key));
        for (const key of [...first, ...[...keys].sort()]) {
            const slot = { path: [...path, { label: key }], indent, lead: `${inlineYaml(key)}:` };
            this.value((0,json/* own */.ZV)(before, key), (0,json/* own */.ZV)(after, key), slot);
        }
    }
    items(before, after, path, indent) {
        for (const pair of (0,lists/* pairItems */.HO)(before ?? [], after ?? [])) {
            const slot = { path: [...path, { label: pair.label, isItem: true }], indent, lead: '-' };
            if (pair.moved)
                this.add('!', `${indent}# moved from position ${pair.moved.from} to ${pair.moved.to}`, path);
            this.value(pair.before, pair.after, slot);
        }
    }
    value(before, after, slot) {
        if (before !== undefined && after !== undefined && !isComparable(before, after)) {
            this.value(before, undefined, slot);
            this.value(undefined, after, slot);
            return;
        }
        const sign = before === undefined ? '+' : after === undefined ? '-' : ' ';
        const shape = shapeOf(after) === 'text' ? 'text' : shapeOf(before ?? after);
        const inner = `${slot.indent}  `;
        const start = this.lines.length;
        if (shape === 'map') {
            this.addAt(slot, sign);
            this.fields(only(before, json/* isObject */.Gv), only(after, json/* isObject */.Gv), slot.path, inner);
            if (slot.lead === '-')
                this.joinDash(start, slot.indent);
        }
        else if (shape === 'list') {
            this.addAt(slot, sign);
            this.items(only(before, Array.isArray), only(after, Array.isArray), slot.path, inner);
        }
        else if (shape === 'text') {
            this.text(only(before, isText), only(after, isText), slot);
        }
        else {
            const [old, now] = [before, after].map((value) => (value === undefined ? undefined : inlineYaml(value)));
            this.line(old, now, slot);
        }
    }
    text(before, after, slot) {
        const [old, now] = [before, after].map((text) => (text === undefined ? undefined : blockOf(text)));
        const [oldLines, newLines] = [old?.lines ?? [], now?.lines ?? []];
        const add = (sign, line = '') => this.add(sign, `${slot.indent}  ${line}`, slot.path);
        this.line(old?.header, now?.header, slot);
        for (const { removed, added, kept } of (0,align/* align */.M)(oldLines, newLines)) {
            if (removed.length + added.length > 0) {
                const pick = (indexes, lines) => indexes.map((i) => lines[i] ?? '');
                const [minus, plus] = showDifference(pick(removed, oldLines), pick(added, newLines));
                for (const line of minus)
                    add('-', line);
                for (const line of plus)
                    add('+', line);
            }
            if (kept)
                add(' ', newLines[kept[1]]);
        }
    }
    line(before, after, slot) {
        if (before === after)
            return this.addAt(slot, ' ', after);
        const [old, now] = before === undefined || after === undefined ? [before, after] : trimCommonEnds(before, after);
        if (old !== undefined)
            this.addAt(slot, '-', old);
        if (now !== undefined)
            this.addAt(slot, '+', now);
    }
    /** Puts an item's first field on the line of its dash, unless that would make the item look added or removed. */
    joinDash(start, indent) {
        const [dash, first] = this.lines.slice(start, start + 2);
        if (dash === undefined || dash.sign !== first?.sign)
            return;
        this.lines.splice(start, 2, { ...dash, text: `${indent}- ${first.text.slice(indent.length + 2)}` });
    }
    addAt({ path, indent, lead }, sign, value) {
        this.add(sign, `${indent}${lead}${value === undefined ? '' : ` ${value}`}`, path, path.slice(0, -1));
    }
    add(sign, text, path, within = path) {
        this.lines.push({ sign, text, path, within });
    }
}
/** An empty map or list is written on one line, as a scalar is. */
function shapeOf(value) {
    if (Array.isArray(value))
        return value.length > 0 ? 'list' : 'scalar';
    if ((0,json/* isObject */.Gv)(value))
        return Object.keys(value).length > 0 ? 'map' : 'scalar';
    return isText(value) && value.includes('\n') ? 'text' : 'scalar';
}
function isComparable(before, after) {
    return shapeOf(before) === shapeOf(after) || (isText(before) && isText(after));
}
function isText(value) {
    return typeof value === 'string';
}
function only(value, is) {
    return is(value) ? value : undefined;
}

;// CONCATENATED MODULE: ./src/review/diff/hunks.ts



const CONTEXT_LINES = 3;
const CONTEXT_WIDTH = 200;
/** The diff of one object, with no hidden characters. Each line starts with `@@`, `-`, `+`, `!` or a space. */
function diffLines({ before, after }, captionOf) {
    const lines = compareObjects(before, after);
    if (before === undefined || after === undefined)
        return lines.map(format);
    return hunksOf(lines, captionOf).flatMap(({ first, last, caption }) => {
        if (caption === false)
            return [];
        const place = (0,wording/* visible */.RK)((0,wording/* clip */.$Q)((0,field_paths/* formatPath */.jV)(lines[first]?.within ?? []), CONTEXT_WIDTH)) || 'top level';
        return [
            `@@ ${place} @@${caption && ` ${(0,wording/* oneLine */.TN)(caption)}`}`,
            ...lines.slice(contextEdge(lines, first, -1), contextEdge(lines, last, 1) + 1).map(format),
        ];
    });
}
/** Groups changed lines from the last up: the line `labels:` of a new map takes the caption of the label below. */
function hunksOf(lines, captionOf) {
    const hunks = [];
    for (let index = lines.length - 1; index >= 0; index--) {
        const line = lines[index];
        if (line === undefined || line.sign === ' ')
            continue;
        const next = hunks.at(-1);
        const caption = captionOf?.(line.path) ?? next?.caption ?? '';
        const joins = next?.caption === caption && next.first - index <= 2 * CONTEXT_LINES + 1;
        if (joins)
            next.first = index;
        else
            hunks.push({ first: index, last: index, caption });
    }
    return hunks.reverse();
}
/** The last line of context in `direction`. It stays in the map, list or text that the hunk's header names. */
function contextEdge(lines, changed, direction) {
    const depth = lines[changed]?.within.length ?? 0;
    for (let distance = 1; distance <= CONTEXT_LINES; distance++) {
        const index = changed + direction * distance;
        const line = lines[index];
        if (line?.sign !== ' ')
            return index - direction;
        if (line.within.length < depth)
            return direction < 0 ? index : index - 1;
    }
    return changed + direction * CONTEXT_LINES;
}
function format({ sign, text }) {
    return `${sign} ${(0,wording/* visible */.RK)(sign === ' ' ? (0,wording/* clip */.$Q)(text, CONTEXT_WIDTH) : text)}`;
}

;// CONCATENATED MODULE: ./src/report/aftermath.ts




const MAX_NAMED = 8;
/** In what state a deploy that was skipped, cancelled or rolled back leaves the cluster. `spell` escapes a name. */
function aftermathOf(report, spell) {
    if (report.skippedFor !== undefined) {
        return [
            `This commit was not deployed, because the cluster already has the later commit ${spell(report.skippedFor.slice(0, 7))}.`,
        ];
    }
    if (report.rollback !== undefined)
        return afterRollback(report, spell);
    const isHalfDone = report.cancelled && writes(report) && report.changes.some(({ result }) => result === 'done');
    return isHalfDone
        ? ['What was written stays in the cluster, and may not be ready. Run the deploy again to finish it.']
        : [];
}
function afterRollback(report, spell) {
    const list = (lead, objects = []) => objects.length === 0
        ? []
        : [
            `${lead}: ${(0,wording/* listSome */.XT)(objects.map(({ id }) => (0,identity/* describeId */.p4)(id)), MAX_NAMED, spell)}.`,
        ];
    const having = (result) => report.changes.filter((change) => change.result === result && change.action !== 'unchanged' && change.hook === undefined);
    const restored = list('Restored to the state before this deploy', having('rolled-back'));
    return [
        ...(hasRollbackFailed(report) ? ['The rollback failed, so the cluster needs attention.'] : []),
        ...(restored.length > 0 ? restored : ['The rollback restored nothing.']),
        ...list('Not ready after the rollback', report.rollback?.failures),
        ...list('Left as this deploy made them', having('done')),
        'The branch still holds the change, and the next deploy applies it again. Revert or correct it.',
    ];
}

;// CONCATENATED MODULE: ./src/report/priority.ts



/** The kinds of change, in the order in which a reviewer should see them. */
const TIERS = [
    'failed',
    'delete',
    'recreate',
    'restored',
    'undone',
    'unknown',
    'workload',
    'permissions',
    'other',
    'schema',
    'hook',
    'unchanged',
];
const PERMISSION_GROUPS = ['rbac.authorization.k8s.io', 'admissionregistration.k8s.io'];
const PERMISSION_TYPES = ['ServiceAccount', 'NetworkPolicy.networking.k8s.io'];
const WORKLOAD_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet', 'Job', 'CronJob', 'Pod'];
/** In a list this short, creations and updates keep the order of the templates, which is easier to follow. */
const MAX_UNSORTED = 10;
/** A table shows this many rows before it folds the rest. */
const SHORT_LIST = 20;
/** The entry's index in `TIERS`: a lower number is more important. */
function priorityOf(entry) {
    return TIERS.indexOf(tierOf(entry));
}
/** Whether a priority outranks plain configuration, as errors, deletions, workloads and permissions do. */
function isImportant(priority) {
    return priority < TIERS.indexOf('other');
}
function isSchema(priority) {
    return priority === TIERS.indexOf('schema');
}
function tierOf({ concern, change: { id, after = {} } }) {
    if (concern !== 'create' && concern !== 'update')
        return concern;
    if (WORKLOAD_KINDS.includes(id.kind) || containersOf(after).length > 0)
        return 'workload';
    if (PERMISSION_GROUPS.includes((0,identity/* groupOf */.F8)(id)) || PERMISSION_TYPES.includes((0,identity/* typeOf */.QP)(id)))
        return 'permissions';
    return id.kind === 'CustomResourceDefinition' ? 'schema' : 'other';
}
/** Sorts by tier, then in rendered order. In a long list, rare changes come first in their tier. */
function byPriority(entries) {
    const rank = (entry) => entries.length <= MAX_UNSORTED && ['create', 'update'].includes(entry.concern)
        ? TIERS.indexOf('other')
        : priorityOf(entry);
    const topics = entries.map(({ change, fields }) => entries.length <= SHORT_LIST ? [] : [...new Set(fields.map(({ path }) => (0,field_paths/* genericPath */.TL)(path))), change.action]);
    const counts = new Map();
    for (const topic of topics.flat())
        counts.set(topic, (counts.get(topic) ?? 0) + 1);
    const rarity = (own = []) => own.reduce((least, topic) => Math.min(least, counts.get(topic) ?? least), entries.length);
    return entries
        .map((entry, index) => ({ entry, priority: rank(entry), rarity: rarity(topics[index]) }))
        .sort((a, b) => a.priority - b.priority || a.rarity - b.rarity)
        .map(({ entry }) => entry);
}

;// CONCATENATED MODULE: ./src/report/entries.ts







const MAX_FIELDS_NAMED = 3;
/** Marks each of several objects that the server did not check for one reason, which the report gives once. */
const UNCHECKED_MARK = '†';
/** All objects of which there is something to say, in the order in which a reviewer should meet them. */
function listChanges(report) {
    const keysOf = (failures = []) => new Set(failures.map(({ id }) => (0,identity/* keyOf */.TN)(id)));
    const [notReady, notReadyAgain] = [keysOf(report.failures), keysOf(report.rollback?.failures)];
    const unchecked = uncheckedByReason(report);
    const entries = report.changes.flatMap((change) => {
        const key = (0,identity/* keyOf */.TN)(change.id);
        const isStuck = (change.result === 'rolled-back' ? notReadyAgain : notReady).has(key);
        const concern = isStuck ? 'failed' : concernOf(change, report);
        if (concern === undefined)
            return [];
        const sameReason = unchecked.get(change.unchecked)?.length ?? 0;
        const words = change.runsAgain && concern === 'update' ? (writes(report) ? 'ran again' : 'runs again') : stateOf(change, report);
        const isMarked = sameReason > 1;
        const state = `${words}${isStuck ? ', not ready' : ''}${isMarked ? UNCHECKED_MARK : ''}`;
        const notes = [
            ...notesOf(change, report),
            ...(sameReason === 1 ? [`not checked by the server: ${change.unchecked}`] : []),
        ];
        // The row of an object that was rolled back ends in what runs now.
        const shown = change.result === 'rolled-back' ? { ...change, before: change.after, after: change.before } : change;
        return [{ change, concern, state, isMarked, fields: changedFields(shown), highlights: highlightsOf(shown), notes }];
    });
    return byPriority(entries);
}
/** In a run that writes, the server sees each object when it is written. */
function uncheckedByReason(report) {
    const unchecked = writes(report) ? [] : report.changes.filter((change) => change.unchecked !== undefined);
    return (0,collections/* groupBy */.$)(unchecked, (change) => change.unchecked);
}
function concernOf(change, report) {
    const { action, hook, notes = [], result } = change;
    if (action === 'error' || isFailed(change))
        return 'failed';
    if (change.isReplaced)
        return undefined;
    if (isPartlyCompared(change))
        return 'unknown';
    if (action === 'unchanged')
        return notes.length > 0 ? 'unchanged' : undefined;
    if (hook !== undefined)
        return 'hook';
    if (result === 'rolled-back')
        return 'restored';
    if (isLeftUndone(change, report))
        return 'undone';
    return change.replaces === undefined && !change.runsAgain ? action : 'update';
}
function notesOf(change, report) {
    const { action, hook, notCompared = [], replaces } = change;
    const notes = [
        action === 'delete' && !(0,commands/* commandNeeds */.jq)(report).removes ? 'no longer rendered' : change.reason,
        replaces && `takes the place of ${replaces}`,
        hook && `runs ${hook} the rest of its set, when that changes`,
        change.runsEveryDeploy && 'runs at every deploy',
        action === 'create' && !replaces && hasDrifted(change) && 'the base has it, but the cluster does not',
        ...(change.notes ?? []),
        notCompared.length > 0 && `not compared: ${(0,wording/* listSome */.XT)(notCompared, MAX_FIELDS_NAMED)}`,
    ];
    return [...new Set(notes.flatMap((note) => note || []))];
}
/** With only one side, an object that was rejected or not compared would look new or deleted. */
function hasDiff({ action, before, after }) {
    if (action === 'create')
        return after !== undefined;
    return before !== undefined && (action === 'delete' || after !== undefined);
}
/** Whether it is listed only under drift. A failure stands at the top, whatever its origin. */
function isOnlyDrift({ change, concern }) {
    return change.origin === 'drift' && concern !== 'failed';
}

// EXTERNAL MODULE: ./src/report/problem.ts
var problem = __webpack_require__(5949);
;// CONCATENATED MODULE: ./src/report/terminal.ts










const MAX_HIGHLIGHTS = 4;
const CONCERN_COLOURS = {
    failed: 'red',
    delete: 'red',
    recreate: 'yellow',
    restored: 'cyan',
    undone: 'dim',
    unknown: 'yellow',
    update: 'yellow',
    create: 'green',
    hook: 'cyan',
    unchanged: 'dim',
};
const SIGN_COLOURS = { '-': 'red', '+': 'green', '!': 'yellow', '@': 'cyan' };
/** Diffs, results, diagnoses and, last, the verdict, with no newline at the end. Problems are not in it. */
function terminalReport(report, settings) {
    const paint = (0,problem/* painter */.C2)(settings);
    const entries = listChanges(report);
    const list = (some) => some
        .map((entry) => entryText(entry, report, paint))
        .join('\n')
        .trimEnd();
    const drift = list(entries.filter(isOnlyDrift));
    const sections = [
        list(entries.filter((entry) => !isOnlyDrift(entry))),
        encryptedText(report, paint),
        drift && `${paint('bold', 'Applying would also undo this:')}\n\n${drift}`,
        ...report.failures.map((failure) => diagnosis(failure, 'is not ready', paint)),
        ...(report.rollback?.failures ?? []).map((failure) => diagnosis(failure, NOT_READY_AGAIN, paint)),
        [...reservations(report), ...aftermathOf(report, wording/* oneLine */.TN)].join('\n'),
        paint(hasFailed(report) ? 'red' : 'bold', verdict(report)),
    ];
    return sections.filter((section) => section !== '').join('\n\n');
}
function entryText({ change, concern, state, fields, highlights, notes }, report, paint) {
    const source = [change.set, change.at && (0,problems/* formatLocation */.j$)(change.at)].filter(Boolean).join(', ');
    const heading = [
        `${paint(CONCERN_COLOURS[concern], state)} ${paint('bold', (0,wording/* oneLine */.TN)((0,identity/* describeId */.p4)(change.id)))}`,
        highlights.length > 0 ? `: ${(0,wording/* listSome */.XT)(highlights, MAX_HIGHLIGHTS, (text) => (0,wording/* oneLine */.TN)((0,wording/* clip */.$Q)(text, 200)))}` : '',
        source && paint('dim', ` (${(0,wording/* oneLine */.TN)(source)})`),
    ];
    // The whole text of every new object would bury a deploy's outcome.
    const isShown = !writes(report) || concern === 'update' || concern === 'recreate' || change.action === 'error';
    const diff = isShown && hasDiff(change) ? diffLines(change, captionsFor(fields)) : [];
    const lines = [
        heading.join(''),
        ...notes.map((note) => paint('dim', `  (${(0,wording/* oneLine */.TN)(note)})`)),
        ...diff.map((line) => paint(SIGN_COLOURS[line.charAt(0)], line)),
    ];
    return lines.join('\n') + (diff.length > 0 ? '\n' : '');
}
function encryptedText({ encryptedChanges = [] }, paint) {
    const lines = encryptedChanges.map(({ key, change, at }) => `  ${(0,wording/* oneLine */.TN)(`${key} ${change} in ${(0,problems/* formatLocation */.j$)(at)}`)}`);
    return lines.length === 0 ? '' : [paint('bold', 'Encrypted values that change:'), ...lines].join('\n');
}
/** What the verdict leaves out: drift, and unchecked objects for which no entry gives the reason. */
function reservations(report) {
    const drifted = countDrifted(report) ?? 0;
    const unchecked = [...uncheckedByReason(report)].flatMap(([reason = '', changes]) => {
        const isListed = changes.some(({ action }) => action !== 'unchanged');
        if (isListed && changes.length === 1)
            return [];
        return `${isListed ? `${UNCHECKED_MARK} ` : ''}${(0,wording/* plural */.LS)(changes.length, 'object')} not checked by the server: ${(0,wording/* oneLine */.TN)(reason)}`;
    });
    return [
        ...unchecked,
        ...(drifted > 0 ? [`${(0,wording/* plural */.LS)(drifted, 'object')} drifted from ${report.driftSince?.slice(0, 7)}`] : []),
    ];
}
function diagnosis({ id, status, causes, events, logs }, words, paint) {
    const list = (title, texts) => texts.length === 0
        ? []
        : [`  ${paint('bold', `${(0,wording/* oneLine */.TN)(title)}:`)}`, ...texts.flatMap(wording/* linesOf */.Dx).map((line) => `    ${(0,wording/* visible */.RK)(line)}`)];
    return [
        `${paint('red', `${(0,wording/* oneLine */.TN)((0,identity/* describeId */.p4)(id))} ${words}`)}: ${(0,wording/* oneLine */.TN)(status)}`,
        ...list('Cause', causes),
        ...list('Warning events', events),
        ...logs.flatMap(({ pod, container, text }) => list(`Last log lines of ${pod}, container ${container}`, [text])),
    ].join('\n');
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/show.ts









/** Shows the report of any command but `template`. After a failure, all of it goes to standard error. */
async function showReport(report, planFile) {
    const failed = hasFailed(report);
    const text = terminalReport(report, { colour: (0,terminal/* hasColour */.PG)(failed ? process.stderr : process.stdout) });
    (0,terminal/* tellAdvice */.mr)(report);
    (0,terminal/* tellProblems */.sG)(allErrors(report), 'error');
    if (failed)
        (0,terminal/* tell */.qz)(text);
    try {
        if (planFile !== undefined)
            writePlan(report, planFile);
    }
    catch (error) {
        // What a deploy did must be told even so.
        if (!failed)
            (0,terminal/* tell */.qz)(text);
        throw new problems/* UserError */.yo(`Cannot write the plan: ${error.message}`);
    }
    if (failed)
        return 'failed';
    await (0,terminal/* print */.yy)((0,terminal/* asLines */.Ih)(text));
    return hasChanges(report) ? 'changed' : 'same';
}
function writePlan(report, file) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
    (0,external_node_fs_.writeFileSync)(file, jsonPlan(report));
}
/** A longer value pushes its own origin to the right, and not those of the others. */
const MAX_ALIGNED_WIDTH = 60;
/** Runs the `values` command. */
async function showValues(options, invocation) {
    const { sets, report } = await listValues(options, invocation);
    (0,terminal/* tellAdvice */.mr)(report);
    (0,terminal/* tellProblems */.sG)(report.errors, 'error');
    if (report.errors.length > 0)
        return 'failed';
    await (0,terminal/* print */.yy)(sets.map(tableOf).join('\n'));
    return 'same';
}
function tableOf({ name, values }) {
    const rows = values.map(({ path, value, origin }) => ({ text: (0,wording/* oneLine */.TN)(`${path}: ${value}`), origin }));
    const aligned = rows.filter(({ text }) => text.length <= MAX_ALIGNED_WIDTH);
    const width = aligned.reduce((most, { text }) => Math.max(most, text.length), 0);
    const lines = rows.map(({ text, origin }) => `  ${text.padEnd(width)}  # ${(0,wording/* oneLine */.TN)(origin)}\n`);
    return `${(0,wording/* oneLine */.TN)(name)}:\n${lines.join('') || '  (no values)\n'}`;
}


/***/ }),

/***/ 7531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ DATA_FIELDS),
/* harmony export */   y: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(757);


const DATA_FIELDS = ['data', 'binaryData', 'stringData'];
/** Each key of these maps is an edit of its own, even when the whole map comes or goes. */
const FREE_FORM_MAPS = [...DATA_FIELDS, 'labels', 'annotations'];
function editsBetween(before, after) {
    const edits = [];
    const path = [];
    const descend = (step) => {
        if (step.before === step.after)
            return;
        path.push(step);
        visit(step.before, step.after);
        path.pop();
    };
    const visit = (old, now) => {
        const keys = [...new Set([old, now].flatMap((side) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(side) ? Object.keys(side) : [])))];
        const comesOrGoes = old === undefined || now === undefined;
        const isFreeForm = keys.length > 0 && FREE_FORM_MAPS.includes(path.at(-1)?.label ?? '');
        if (((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(old) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(now)) || (comesOrGoes && isFreeForm)) {
            for (const label of keys.sort())
                descend({ label, before: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(old, label), after: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(now, label) });
        }
        else if (Array.isArray(old) && Array.isArray(now)) {
            for (const pair of (0,_kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .pairItems */ .HO)(old, now)) {
                if (pair.moved)
                    edits.push({ path: [...path], moved: true });
                descend({ ...pair, isItem: true });
            }
        }
        else {
            edits.push({ path: [...path], before: old, after: now });
        }
    };
    visit(before, after);
    return edits;
}


/***/ })

};
