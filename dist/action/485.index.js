export const id = 485;
export const ids = [485];
export const modules = {

/***/ 45485:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkOffline: () => (/* binding */ checkOffline)
/* harmony export */ });
/* harmony import */ var _config_kubectl_args_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83116);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32085);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58096);
/* harmony import */ var _kubernetes_schema_bundled_definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17187);
/* harmony import */ var _kubernetes_schema_catalogue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40623);
/* harmony import */ var _kubernetes_schema_faults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44148);
/* harmony import */ var _removed_apis_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85034);
/* harmony import */ var _schema_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85036);










/**
 * Checks objects with no cluster, against the bundled schema and the CRDs among `all`. The cluster may be of another
 * version, so only a value that no version could read is an error. The other problems are notices.
 */
function checkOffline(manifests, all) {
    const rendered = (0,_kubernetes_schema_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .renderedCatalogue */ .Z_)(all.map(({ object }) => object));
    // What SOPS encrypted is rendered for another tool to open, or else has a stand-in even for its kind.
    const readable = manifests.filter(({ object, undecrypted }) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(object, 'sops', 'mac') === undefined && undecrypted?.[0]?.length !== 0);
    return [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$)(readable, ({ id }) => `${id.apiVersion} ${id.kind}`).values()].flatMap((ofKind) => {
        const [first] = ofKind;
        if (first === undefined || (0,_removed_apis_js__WEBPACK_IMPORTED_MODULE_4__/* .removalOf */ .c)(first.id) !== undefined)
            return [];
        const schema = (0,_kubernetes_schema_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .bundledCatalogue */ .YB)(first.id) ?? rendered(first.id);
        return schema ? ofKind.flatMap((manifest) => checkObject(manifest, schema)) : [unknownKind(first, ofKind.length)];
    });
}
function checkObject(manifest, schema) {
    return (0,_schema_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .certainFaults */ .U$)((0,_kubernetes_schema_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .findFaults */ .H)(manifest.object, schema), manifest)
        .filter(({ kind }) => kind !== 'unknown' || (0,_config_kubectl_args_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldValidationOf */ .fH)(manifest.args) !== 'Ignore')
        .sort((a, b) => Number(b.kind === 'type') - Number(a.kind === 'type'))
        .slice(0, _schema_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_FAULTS_PER_OBJECT */ .Vb)
        .map((fault) => {
        const problem = (0,_schema_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .faultProblem */ .ih)(fault, manifest);
        if (fault.kind === 'type')
            return problem;
        const source = schema.isBuiltIn ? `Kubernetes ${_kubernetes_schema_bundled_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLED_VERSION */ .SI}` : 'its CRD';
        return { ...problem, hint: problem.hint ?? `It was checked against the schema of ${source}.`, severity: 'notice' };
    });
}
function unknownKind({ id, set, locate }, count) {
    const objects = count === 1 ? 'this object was' : `its ${count} objects were`;
    return {
        message: `No schema is known for the kind ${id.kind} of ${id.apiVersion}, so ${objects} not checked`,
        at: locate('kind'),
        set,
        hint: nearestKind(id) ?? 'A diff against the cluster checks it, and so does any run that renders its CRD.',
        severity: 'notice',
    };
}
function nearestKind(id) {
    const known = (0,_kubernetes_schema_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .bundledKinds */ .ok)();
    // Other projects have kinds called Service or Ingress too.
    const isForeign = (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_8__/* .groupOf */ .F8)(id).includes('.') && !known.some((each) => (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_8__/* .groupOf */ .F8)(each) === (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_8__/* .groupOf */ .F8)(id));
    if (isForeign)
        return undefined;
    const namesake = known.findLast(({ kind }) => kind === id.kind);
    if (namesake !== undefined)
        return `Did you mean apiVersion "${namesake.apiVersion}"?`;
    const names = known.map(({ kind }) => kind);
    return (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_9__/* .didYouMean */ .a)(id.kind, names);
}


/***/ })

};
