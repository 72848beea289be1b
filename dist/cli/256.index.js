export const id = 256;
export const ids = [256];
export const modules = {

/***/ 8256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findDrift: () => (/* binding */ findDrift)
});

// UNUSED EXPORTS: withOrigins

// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(202);
// EXTERNAL MODULE: ./src/report/diff/edits.ts
var diff_edits = __webpack_require__(1233);
// EXTERNAL MODULE: ./src/report/diff/path.ts
var diff_path = __webpack_require__(4985);
// EXTERNAL MODULE: ./src/commands/base.ts + 6 modules
var commands_base = __webpack_require__(6968);
// EXTERNAL MODULE: ./src/manifests/lists.ts
var lists = __webpack_require__(6615);
;// CONCATENATED MODULE: ./src/commands/drift/agreement.ts



/** When one of these changes, the server fills in or drops fields near it that no commit renders, such as `nodePort`. */
const SWITCHES = ['type', 'sessionAffinity', 'externalTrafficPolicy', 'serviceAccountName'];
/** The edits of the live object at places where the base and the head agree. In doubt, an edit is not among them. */
function agreedEdits(edits, here, depth = 0, isSwitched = false) {
    const { base, head } = here;
    const switches = isSwitched || SWITCHES.some((key) => differ((0,json/* own */.ZV)(base, key), (0,json/* own */.ZV)(head, key)));
    const versionsAt = Array.isArray(here.before) ? itemVersions(here) : fieldVersions(here);
    return [...(0,group/* groupBy */.$)(edits, ({ path }) => path[depth])].flatMap(([step, below]) => {
        if (step === undefined)
            return below.filter((edit) => isAgreed(edit, here, isSwitched));
        const versions = versionsAt(step);
        return versions === undefined ? [] : agreedEdits(below, versions, depth + 1, switches);
    });
}
function isAgreed(edit, { base, head }, isSwitched) {
    if (base !== undefined || head !== undefined)
        return !differ(base, head);
    // A field that no commit renders and that is new is the work of the server or a webhook.
    return !isSwitched && (edit.before !== undefined || edit.moved === true);
}
function fieldVersions({ base, head }) {
    return ({ label, before, after }) => ({ base: (0,json/* own */.ZV)(base, label), head: (0,json/* own */.ZV)(head, label), before, after });
}
/** Gives nothing for an item that cannot be traced to the commits. */
function itemVersions({ base, head, before, after }) {
    const [inBase = [], inHead = [], old = [], now = []] = [base, head, before, after].map((list) => Array.isArray(list) ? list : []);
    const [oldInBase, oldInHead] = [(0,lists/* counterpartsOf */.KF)(old, inBase), (0,lists/* counterpartsOf */.KF)(old, inHead)];
    const [nowInBase, nowInHead] = [(0,lists/* counterpartsOf */.KF)(now, inBase), (0,lists/* counterpartsOf */.KF)(now, inHead)];
    // Items without names are matched by content, which the server's defaults can hide.
    const isBaseTraced = oldInBase.filter((item) => item !== undefined).length === inBase.length;
    const isCertain = !differ(base, head) || isBaseTraced || (0,lists/* areNamed */.Ye)(old, inBase);
    return ({ from, to = -1, before, after }) => {
        const item = {
            base: from === undefined ? nowInBase[to] : oldInBase[from],
            head: after === undefined ? oldInHead[from ?? -1] : nowInHead[to],
        };
        return item.base === undefined && item.head === undefined && !isCertain ? undefined : { ...item, before, after };
    };
}
function differ(one, other) {
    return (one === undefined) !== (other === undefined) || !(0,json/* isEqual */.n4)(one, other);
}

;// CONCATENATED MODULE: ./src/commands/drift/inputs.ts
// The base is rendered with this run's `vars`, and not with those of its own deploy. So both commits agree on an image
// tag that comes from `version=${{ github.sha }}`, although every merge changes it and nobody has edited it.

const COMMIT_ID = /^[\da-f]{40,64}$/;
/** A tag may hold only the start of a commit's id: `sha-9fceb02`. */
const SHORT_COMMIT_LENGTH = 7;
/** The values that this run was given from outside the repository. */
function inputValues({ vars, set, env }) {
    return [...vars.values(), ...set.map(([, value]) => value), env.GITHUB_SHA ?? ''].filter((value) => value !== '');
}
/** Whether a value is one of the inputs, or holds one as a part of its own: `api:1.5` holds `1.5`, but not `5`. */
function followsInput(value, inputs) {
    if (value === undefined || inputs.length === 0)
        return false;
    const texts = typeof value === 'boolean' ? [String(value)] : [...(0,json/* textsIn */.Ej)(value)];
    return texts.some((text) => inputs.some((input) => holds(text, input)));
}
function holds(text, input) {
    if (COMMIT_ID.test(input))
        return text.includes(input.slice(0, SHORT_COMMIT_LENGTH));
    // A `v` may stand before a version.
    const isInWord = (character = '') => /[\da-uw-z.]/i.test(character);
    for (let start = text.indexOf(input); start >= 0; start = text.indexOf(input, start + 1)) {
        if (!isInWord(text[start - 1]) && !isInWord(text[start + input.length]))
            return true;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/commands/drift/managers.ts

/** `2026-03-01T14:05:00Z` */
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;
/** Who last set the live value that an edit replaces. Nobody is recorded for a field that was removed by hand. */
function lastManagerOf({ path, before }, managedFields) {
    if (before === undefined)
        return undefined;
    const timeOf = (entry) => (0,json/* textAt */.$6)(entry, 'time') ?? '';
    const owners = managedFields.flatMap((entry) => {
        const depth = ownedDepth((0,json/* objectAt */.lJ)(entry, 'fieldsV1'), path);
        return depth === undefined ? [] : { entry, depth };
    });
    const { entry } = owners.sort((a, b) => b.depth - a.depth || timeOf(b.entry).localeCompare(timeOf(a.entry)))[0] ?? {};
    const [name, subresource] = [(0,json/* textAt */.$6)(entry, 'manager'), (0,json/* textAt */.$6)(entry, 'subresource')];
    if (entry === undefined || !name)
        return undefined;
    return {
        name: subresource ? `${name} (${subresource})` : name,
        time: TIMESTAMP.exec(timeOf(entry))?.[0],
        isOurs: name === 'kubectl-client-side-apply' || (name === 'kubectl' && (0,json/* own */.ZV)(entry, 'operation') === 'Apply'),
    };
}
/**
 * How many steps of `path` a manager's fields follow, if they hold the field or end above it. They end at a list that
 * is owned whole, but also at a map whose keys others have all taken over, so the deepest owner is the true one.
 */
function ownedDepth(fields, path) {
    let owned = fields;
    for (const [depth, step] of path.entries()) {
        if (depth > 0 && Object.keys(owned).length === 0)
            return depth;
        const inner = step.isItem ? itemIn(owned, step.before) : (0,json/* own */.ZV)(owned, `f:${step.label}`);
        if (!(0,json/* isObject */.Gv)(inner))
            return undefined;
        owned = inner;
    }
    return path.length;
}
/** The key of a named item is `k:{"name":"api"}`, and that of a plain one is `v:"text"`. */
function itemIn(fields, item) {
    const isItsKey = (key) => {
        if (!key.startsWith('k:'))
            return key === `v:${(0,json/* canonical */.$N)(item)}`;
        return Object.entries((0,json/* objectAt */.lJ)((0,json/* parseJson */.qF)(key.slice(2)))).every(([name, value]) => (0,json/* own */.ZV)(item, name) === value);
    };
    return Object.entries(fields).find(([key]) => isItsKey(key))?.[1];
}

;// CONCATENATED MODULE: ./src/commands/drift/notice.ts
/** Makes a notice of a problem with the base commit: the diff against the cluster is right without it. */
function driftUnknown(cause) {
    return { ...cause, message: `Drift is not told apart from the change. ${cause.message}`, severity: 'notice' };
}

;// CONCATENATED MODULE: ./src/commands/drift/drift.ts











/** Gives each change of a diff against the cluster its origin. A base that cannot be had or rendered costs only that. */
async function findDrift(head, revision, options, notes) {
    try {
        const warn = (problem) => notes.warn({ ...problem, severity: 'notice' });
        const base = await (0,commands_base/* renderBase */.c)(revision, options, { ...notes, warn });
        if (base.fault !== undefined)
            throw new problems/* UserError */.yo(`The base commit does not render: ${base.fault}`);
        const changes = withOrigins(head.changes, head.manifests, base, options);
        return { driftSince: base.commit, changes, ...base.encryptedFindings(head.cluster) };
    }
    catch (error) {
        for (const problem of (0,problems/* problemsOf */.GW)(error))
            notes.warn(driftUnknown(problem));
        return {};
    }
}
function withOrigins(changes, head, base, options) {
    const [inHead, inBase] = [finderOf(head), finderOf(base.manifests)];
    const inputs = inputValues(options);
    return changes.map((change) => {
        if (change.action === 'unchanged' || change.hook !== undefined)
            return change;
        if (change.action === 'delete')
            return { ...change, origin: inBase(change.id) ? 'change' : 'drift' };
        const manifest = inHead(change.id, change.set);
        const object = manifest && base.objectFor(manifest);
        if (manifest === undefined || object === undefined)
            return { ...change, origin: 'change' };
        return { ...change, ...originOf(change, { base: object, head: manifest.object }, inputs) };
    });
}
function originOf(change, rendered, inputs) {
    const { action, before, after, runsEveryDeploy, managedFields = [] } = change;
    const isSame = (0,json/* isEqual */.n4)(rendered.base, rendered.head);
    if (action === 'create' && !runsEveryDeploy && !(0,identity/* hasGeneratedName */.HO)(rendered.head)) {
        // A name that holds this run's version is new, although the base renders it too.
        if (followsInput(change.id.name, inputs))
            return { origin: 'change' };
        return { origin: isSame ? 'drift' : 'both' };
    }
    const edits = before && after ? (0,diff_edits/* editsBetween */.y)(before, after) : [];
    if (edits.length === 0)
        return { origin: isSame ? undefined : 'change' };
    const drifted = new Map((isSame ? edits : agreedEdits(edits, { ...rendered, before, after }))
        .map((edit) => [edit, lastManagerOf(edit, managedFields)])
        .filter(([edit, manager]) => manager?.isOurs === false || !followsInput(edit.after, inputs)));
    // A removed and an added item can have one index, and a report could not mark them apart.
    const changedPaths = new Set(edits.filter((edit) => !drifted.has(edit)).map(({ path }) => (0,diff_path/* formatPath */.jV)(path)));
    const driftedFields = [...drifted]
        .filter(([{ path }]) => !changedPaths.has((0,diff_path/* formatPath */.jV)(path)))
        .map(([edit, manager]) => ({
        path: edit.path.map(({ label, isItem }) => ({ label, isItem })),
        manager: manager?.name,
        time: manager?.time,
    }));
    if (driftedFields.length === 0)
        return { origin: 'change' };
    return { origin: changedPaths.size > 0 ? 'both' : 'drift', driftedFields };
}
/** Finds the manifest of a live object. A manifest may leave its namespace to the context, or name one in vain. */
function finderOf(manifests) {
    const nameOf = (id) => `${(0,identity/* typeOf */.QP)(id)}/${id.name}`;
    const namesakes = (0,group/* groupBy */.$)(manifests, ({ id }) => nameOf(id));
    return (id, set) => {
        const candidates = namesakes.get(nameOf(id))?.filter((each) => (set ?? each.set) === each.set) ?? [];
        return (candidates.find((each) => each.id.namespace === id.namespace) ??
            candidates.find((each) => each.id.namespace === undefined || id.namespace === undefined));
    };
}


/***/ })

};
