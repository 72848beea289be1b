export const id = 769;
export const ids = [769];
export const modules = {

/***/ 2769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diffWithBase: () => (/* binding */ diffWithBase)
/* harmony export */ });
/* unused harmony export changesAgainst */
/* harmony import */ var _core_group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8472);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6153);
/* harmony import */ var _manifests_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(202);
/* harmony import */ var _manifests_selector_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7381);
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6968);





/** `diff` with no cluster: against what another commit renders. */
async function diffWithBase(head, revision, options, notes) {
    const base = await (0,_base_js__WEBPACK_IMPORTED_MODULE_1__/* .renderBase */ .c)(revision, options, notes);
    if (base.cluster !== undefined)
        warnOfNewDestinations(base.cluster, head.cluster, options, notes);
    if (base.fault !== undefined) {
        notes.warn({ message: `The base commit does not render, so every object is shown as new: ${base.fault}` });
    }
    return {
        comparedWith: { kind: 'base', commit: base.commit, rendered: base.fault === undefined },
        ...base.encryptedFindings(head.cluster),
        changes: changesAgainst(base, head.manifests, (0,_manifests_selector_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSelector */ .P)(options.selector ?? '')),
    };
}
/** The same objects may go to another cluster, which no diff of them shows. */
function warnOfNewDestinations(base, head, options, { warn }) {
    if (options.context === undefined && base.context !== head.context) {
        const [from, to] = [base, head].map(({ context }) => (context === undefined ? 'the current one' : `"${context}"`));
        warn({
            message: `The context changes from ${from} to ${to}, so a merge deploys everything there`,
            at: head.contextAt,
        });
    }
    const argsBefore = (0,_core_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(base.sets, ({ name }) => name);
    for (const { name, args, at } of head.sets) {
        const changed = argsBefore.get(name)?.every((set) => String(set.args) !== String(args));
        if (changed)
            warn({ message: 'The "args" that kubectl gets for this set change', at, set: name });
    }
}
/** A change for each of the head's objects, in their order, and then the deletions. */
function changesAgainst(base, head, matches) {
    const left = new Set(base.manifests.filter(({ object }) => matches(object) && !(0,_manifests_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGeneratedName */ .HO)(object)));
    const changes = head.map((manifest) => {
        const { id, set, at, object: after } = manifest;
        const common = { id, set, at, hook: hookTiming(manifest) };
        const counterpart = base.counterpartOf(manifest);
        const before = counterpart && left.delete(counterpart) ? base.objectFor(manifest) : undefined;
        if (before === undefined)
            return { action: 'create', ...common, after };
        if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isEqual */ .n4)(before, after))
            return { action: 'unchanged', ...common };
        return { action: 'update', ...common, before, after };
    });
    // A hook that is no longer rendered is never pruned.
    const removed = [...left].filter(({ hook }) => hook === undefined);
    const deletions = removed.map(({ id, set, object }) => ({ action: 'delete', id, set, before: object }));
    return withHooksDue([...changes, ...deletions], head);
}
function hookTiming({ hook }) {
    return hook && (hook.events.some((event) => event.startsWith('pre-')) ? 'before' : 'after');
}
/** A hook runs whenever its set changes, so it is listed then even if it is itself the same. */
function withHooksDue(changes, head) {
    const changing = new Set(changes.filter(({ action, hook }) => action !== 'unchanged' && !hook).map(({ set }) => set));
    return changes.map((change, index) => {
        const isDue = change.hook !== undefined && change.action === 'unchanged' && changing.has(change.set);
        return isDue ? { ...change, action: 'create', after: head[index]?.object } : change;
    });
}


/***/ })

};
