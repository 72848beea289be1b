export const id = 27;
export const ids = [27];
export const modules = {

/***/ 42027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   remove: () => (/* binding */ remove)
/* harmony export */ });
/* harmony import */ var _cluster_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75775);
/* harmony import */ var _cluster_deploy_journal_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64063);
/* harmony import */ var _cluster_deploy_writer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9797);
/* harmony import */ var _cluster_inventory_commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22959);
/* harmony import */ var _cluster_inventory_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33563);
/* harmony import */ var _cluster_inventory_ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84196);
/* harmony import */ var _cluster_inventory_stages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86986);
/* harmony import */ var _cluster_plan_deletion_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90932);
/* harmony import */ var _cluster_plan_entry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13380);
/* harmony import */ var _core_time_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22334);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58096);
/* harmony import */ var _on_cluster_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(42321);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69745);













async function remove(run) {
    await (0,_on_cluster_js__WEBPACK_IMPORTED_MODULE_9__/* .onCluster */ .m)(run, await (0,_validate_js__WEBPACK_IMPORTED_MODULE_10__.renderObjects)(run), (placement) => deleteObjects(run, placement));
}
async function deleteObjects(run, placement) {
    const { options, context } = run;
    const guard = await _cluster_inventory_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .Guard */ .w.open(placement, options, context);
    const journal = new _cluster_deploy_journal_js__WEBPACK_IMPORTED_MODULE_11__/* .Journal */ .C();
    let plan = [];
    const findings = await (0,_cluster_inventory_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .leavingAfter */ .p)(guard, async () => {
        // Without its namespace there is no inventory, and so nothing to guard.
        const { skippedFor } = (await guard?.enter()) ?? {};
        if (skippedFor !== undefined)
            return { skippedFor };
        context.log.stage('Plan');
        plan = await (0,_cluster_plan_deletion_js__WEBPACK_IMPORTED_MODULE_6__/* .planDeletion */ .s)((guard?.placement ?? placement).placed, context);
        run.stopIfWarned();
        if (options.dryRun || (0,_cluster_plan_entry_js__WEBPACK_IMPORTED_MODULE_7__/* .hasErrors */ .Cs)(plan))
            return {};
        context.log.stage('Delete');
        // A set that loses objects no longer runs any commit, so the next deploy must not skip it.
        const attempt = { selector: guard?.selection.selector, written: (0,_cluster_inventory_stages_js__WEBPACK_IMPORTED_MODULE_5__/* .writtenBySet */ .lz)(plan) };
        if (attempt.written.size > 0)
            await guard?.amend(({ commits }) => (0,_cluster_inventory_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .recordAttempt */ .fh)(commits, attempt));
        const locked = guard?.lockedContext ?? context;
        const writer = new _cluster_deploy_writer_js__WEBPACK_IMPORTED_MODULE_1__/* .Writer */ .A(journal, new _core_time_js__WEBPACK_IMPORTED_MODULE_8__/* .Deadline */ .B2(context.timeoutMs, locked), locked);
        await writer.deleteInOrder(plan, placement.file.sets, { wait: options.wait });
        guard?.amendOnLeaving(unlisting(plan, journal));
        return {};
    });
    return { ...findings, changes: (0,_cluster_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .changesOf */ .f)(plan, options.dryRun ? undefined : journal) };
}
function unlisting(plan, journal) {
    const gone = plan.filter((entry) => entry.action === 'unchanged' || journal.isDone(entry));
    return (contents) => {
        (0,_cluster_inventory_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .forgetting */ .WW)(gone.flatMap(({ id }) => contents.items.get((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_12__/* .keyOf */ .TN)(id)) ?? []))(contents);
        for (const { manifest } of gone)
            contents.unfinishedHooks.delete(manifest?.set ?? '');
        // An inventory without objects and commits is deleted.
        if (contents.items.size === 0)
            contents.commits.clear();
    };
}


/***/ })

};
