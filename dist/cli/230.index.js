export const id = 230;
export const ids = [230];
export const modules = {

/***/ 8230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderVariations: () => (/* binding */ renderVariations)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7356);
/* harmony import */ var _core_secrets_finder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1785);
/* harmony import */ var _core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7199);
/* harmony import */ var _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7296);
/* harmony import */ var _sources_sops_stand_ins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8781);






const ignore = () => { };
async function renderVariations(settings) {
    return { sops: await withStandIns(settings), otherVars: await withOtherVars(settings) };
}
async function withStandIns(settings) {
    const { options, repository, credentials, renderAll } = settings;
    const sopsFiles = new Set(repository.sets.flatMap((set) => set.sopsFiles));
    if (sopsFiles.size === 0)
        return undefined;
    const secrets = new _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Secrets */ .Sb();
    for (const text of [...options.secretVars.values(), ...credentials])
        secrets.add(text);
    const first = await renderAll(repository.vary({ standIn: 0 }), { secrets, warn: ignore });
    const second = await renderAll(repository.vary({ standIn: 1 }), { secrets, warn: ignore });
    const plaintexts = [...sopsFiles].flatMap(({ plaintexts = [] }) => [...plaintexts]);
    const values = plaintexts.flatMap(([{ cipher }, { text }]) => (cipher === undefined ? [] : text.trim()));
    settings.secrets.markOrdinary(foundIn(first.files, values.filter(_core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_3__/* .isWordy */ .yY)));
    const hashes = new Map(Array.from(sopsFiles, (file) => [file, hashOf(file)]));
    const sets = new Map();
    for (const { set, sopsFiles: own } of repository.sets.filter((each) => each.sopsFiles.length > 0)) {
        const ciphertext = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(own
            .map((file) => hashes.get(file))
            .sort()
            .join());
        sets.set(set, { ciphertext: ciphertext.digest('hex'), isDecrypted: own.every(({ summary }) => summary.decrypted) });
    }
    return { renderings: [first.files, second.files], secrets, sets };
}
/** Only the values count, so that a new recipient changes nothing. */
function hashOf({ summary }) {
    const lines = Array.from(summary.values, ([key, { ciphertext }]) => `${key} ${ciphertext}\n`);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(lines.sort().join('')).digest('hex');
}
/** For the secret vars that are ordinary words, which objects may have for other reasons. */
async function withOtherVars({ options, repository, secrets, warn, renderAll, }) {
    const wordy = [...options.secretVars].filter(([, text]) => text.trim() !== '' && (0,_core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_3__/* .isWordy */ .yY)(text));
    if (wordy.length === 0)
        return undefined;
    const standIns = wordy.map(([name, text]) => [name, (0,_sources_sops_stand_ins_js__WEBPACK_IMPORTED_MODULE_5__/* .standInFor */ .p)(/^\d+$/.test(text) ? 'number' : 'text', name, 0).text]);
    const secretVars = new Map([...options.secretVars, ...standIns]);
    const { files, problems } = await renderAll(repository.vary({ secretVars }), { secrets: new _core_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Secrets */ .Sb(), warn: ignore });
    // The texts then stay masked everywhere.
    if (problems.length > 0)
        return undefined;
    const found = foundIn(files, wordy.map(([, text]) => text.trim()));
    const ordinary = wordy.filter(([, text]) => (0,_core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_3__/* .isTrivial */ .Cn)(text.trim()) || found.has(text.trim()));
    if (ordinary.length === 0)
        return undefined;
    secrets.markOrdinary(ordinary.map(([, text]) => text));
    for (const [name] of ordinary) {
        warn({
            message: `The value of "${name}" in "secret-vars" is ordinary text. A diff hides it only where it was printed, but logs and messages mask it wherever it stands`,
            hint: 'If it is no secret, give it in "vars". If it is one, choose a longer, random value.',
            severity: 'notice',
        });
    }
    return files;
}
function foundIn(files, texts) {
    const finder = new _core_secrets_finder_js__WEBPACK_IMPORTED_MODULE_2__/* .Finder */ .v();
    for (const text of texts)
        if (text !== '')
            finder.add(text, _core_secrets_spans_js__WEBPACK_IMPORTED_MODULE_4__/* .Reach */ .Ex.fields);
    const found = new Set();
    for (const { text } of files)
        for (const [start, end] of finder.matches(text))
            found.add(text.slice(start, end));
    return found;
}


/***/ }),

/***/ 8781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ standInFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The choices for each of four letters. Any such group is the base64 of three letters, so a text that is made of them
 * passes as a name, as a label, as a Secret's data, and through `b64dec`.
 */
const LETTERS = [
    ['ab', 'm', 'dh', 'hijklmno'],
    ['cd', 'n', 'lp', 'pqrstuvw'],
];
const TEXT_LENGTHS = [32, 36];
/** Both ranges are valid as ports. */
const NUMBER_RANGES = [10_000, 20_000];
/** A value of the given type. It follows from `seed`, a ciphertext, and so changes when the encrypted value does. */
function standInFor(type, seed, which) {
    if (type === 'boolean')
        return { type, text: String(which === 0) };
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha512').update(seed).digest();
    if (type === 'number')
        return { type, text: String((NUMBER_RANGES[which] ?? 0) + (hash.readUInt32BE() % 10_000)) };
    const letters = Array.from(hash.subarray(0, TEXT_LENGTHS[which]), (byte, index) => {
        const choices = LETTERS[which][index % 4] ?? '';
        return choices.charAt(byte % choices.length);
    });
    return { type: 'text', text: letters.join('') };
}


/***/ })

};
