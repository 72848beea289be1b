export const id = 338;
export const ids = [338];
export const modules = {

/***/ 48338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   uploadArtifact: () => (/* binding */ uploadArtifact)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67131);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79596);
/* harmony import */ var _core_cleanup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3639);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68155);
/* harmony import */ var _github_key_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9040);







/** How many steps of one run may want the same default name. */
const MAX_NAMESAKES = 50;
/** Uploads a copy of this run's files, since the output folder may hold others. Gives the artifact's id. */
async function uploadArtifact(outcome, settings) {
    const { withSecrets, retentionDays, warn } = settings;
    const { files, warnings } = withSecrets ? { files: outcome.files, warnings: [] } : outcome.withoutSecrets();
    for (const warning of warnings)
        warn(warning);
    if (files.length === 0) {
        warn({ message: 'No artifact was uploaded, since there is no file to put in it' });
        return undefined;
    }
    const client = new _actions_artifact__WEBPACK_IMPORTED_MODULE_2__/* .DefaultArtifactClient */ .t9();
    return (0,_core_cleanup_js__WEBPACK_IMPORTED_MODULE_4__/* .withTempFolder */ .JJ)(settings.tempDir, async (folder) => {
        const paths = writeForUpload(files, folder);
        const upload = async (name) => {
            try {
                return (await client.uploadArtifact(name, paths, folder, { retentionDays })).id ?? 0;
            }
            catch (error) {
                return String(error).includes('(409)') ? 'taken' : refuse(name, error);
            }
        };
        const { name } = settings;
        if (name === undefined)
            return uploadUnderFreeName(upload, defaultName(outcome, settings.commentKey));
        const id = await upload(name);
        return id === 'taken' ? refuseTaken(name) : id;
    });
}
async function uploadUnderFreeName(upload, name) {
    for (let number = 1; number <= MAX_NAMESAKES; number++) {
        const id = await upload(number === 1 ? name : `${name}-${number}`);
        if (id !== 'taken')
            return id;
    }
    return refuseTaken(name);
}
function defaultName({ report }, commentKey) {
    const stem = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(report.clusterFile).name.replace(/[^\p{L}\p{N}_.]+/gu, '-');
    return `manifests-${stem}-${(0,_github_key_js__WEBPACK_IMPORTED_MODULE_6__/* .reportKey */ .y1)(report, commentKey)}`;
}
/** Writes the files under names that GitHub takes, and that differ on every file system. */
function writeForUpload(files, folder) {
    const taken = new Set();
    return files.map((file) => {
        const { name: stem, ext } = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(file.name.replace(/[":<>|*?\r\n/\\]/g, '_'));
        let name = stem + ext;
        for (let number = 2; taken.has(name.toLowerCase()); number++)
            name = `${stem}-${number}${ext}`;
        taken.add(name.toLowerCase());
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(file.text));
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
    });
}
function refuse(name, error) {
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`Cannot upload the artifact "${name}": ${error.message}`, {
        hint: 'Run the job again, or set "artifact: false" to do without.',
    });
}
function refuseTaken(name) {
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`This workflow run already has an artifact named "${name}"`, {
        hint: 'Give each step and matrix job an "artifact-name" of its own, or leave it out.',
    });
}


/***/ })

};
