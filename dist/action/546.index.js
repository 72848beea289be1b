export const id = 546;
export const ids = [546];
export const modules = {

/***/ 1546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkDigest: () => (/* reexport */ checkDigest),
  checkObjects: () => (/* reexport */ checkObjects),
  digestOf: () => (/* reexport */ digestOf),
  selectedFiles: () => (/* reexport */ selectedFiles),
  validate: () => (/* reexport */ validate/* validate */.t),
  withoutSecrets: () => (/* reexport */ subsets_withoutSecrets)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/secrets.ts + 4 modules
var core_secrets = __webpack_require__(37356);
// EXTERNAL MODULE: ./src/manifests/generated-text.ts
var generated_text = __webpack_require__(76615);
// EXTERNAL MODULE: ./src/manifests/live.ts
var live = __webpack_require__(58222);
// EXTERNAL MODULE: ./src/manifests/differences.ts
var differences = __webpack_require__(12754);
// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(95461);
;// CONCATENATED MODULE: ./src/manifests/digest.ts








/**
 * A SHA-256 of what would be applied and where, whatever its order, layout and comments. Users store it, so the same
 * files must give the same digest in every release. Secret values are left out, so that it cannot be used to guess
 * them, and an encrypted value counts by its ciphertext.
 */
function digestOf(manifests, runSecrets) {
    const lines = manifests.map(({ object, sealed, generated = [], generatedTexts = [], file }) => {
        const secrets = sealed?.secrets ?? runSecrets;
        const args = file.set.args.map((word) => secrets.mask(word));
        const blanked = generated.reduce((rest, path) => (0,differences/* replaceAt */._)(rest, path, core_secrets/* MASK */.v5), sealed?.object ?? object);
        // The texts of a set with encrypted values may hold plaintext, which a run without the key does not have.
        const texts = sealed?.ciphertext === undefined ? generatedTexts : [];
        const stable = texts.reduce((rest, text) => (0,differences/* replaceAt */._)(rest, text.path, (0,generated_text/* fixedPartOf */.Xd)(text)), blanked);
        return `${(0,json/* canonical */.$N)([withoutSecrets(stable, secrets), ...args])}\n`;
    });
    const ciphertexts = new Set(manifests.flatMap(({ sealed }) => sealed?.ciphertext ?? []));
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const line of [...lines, ...ciphertexts].sort())
        hash.update(line);
    return hash.digest('hex');
}
/** This masks by text alone, unlike a report, whose masking may improve from release to release. */
function withoutSecrets(object, secrets) {
    const maskKey = (key) => secrets.mask(key);
    const mask = (value) => {
        if (Array.isArray(value))
            return value.map(mask);
        if (typeof value === 'number' || typeof value === 'bigint')
            return secrets.holds(String(value)) ? core_secrets/* MASK */.v5 : value;
        if (!(0,json/* isObject */.Gv)(value))
            return typeof value === 'string' ? secrets.mask(value) : value;
        const fields = new Map();
        Object.entries(value).forEach(([key, field], index) => {
            const name = maskKey(key);
            fields.set(fields.has(name) ? `${name} ${index}` : name, mask(field));
        });
        return Object.fromEntries(fields);
    };
    return (0,secret_data/* hideSecretData */.Lr)((0,json/* objectAt */.lJ)(mask((0,live/* withoutLastApplied */.Uj)(object))), { object, mark: core_secrets/* MASK */.v5, maskKey });
}
function checkDigest(digest, { expectDigest }) {
    if (expectDigest === undefined || expectDigest.toLowerCase().replace(/^sha256:/, '') === digest)
        return;
    const hint = 'Something that goes into them has changed since the diff, or a template is not repeatable (now, randAlphaNum). Review them again.';
    throw new problems/* UserError */.yo(`These are not the objects that were approved: their digest is ${digest}, and "expect-digest" is ${expectDigest}`, { hint });
}

// EXTERNAL MODULE: ./src/manifests/schema/removed-apis.ts
var removed_apis = __webpack_require__(19988);
;// CONCATENATED MODULE: ./src/commands/check.ts

/** The checks that need no cluster. Gives their errors, and passes their notices to `warn`. */
async function checkObjects({ manifests, all }, { kubernetes }, { command, base }, warn) {
    if (command === 'template' || command === 'delete')
        return [];
    const isOffline = command === 'validate' || (command === 'diff' && base !== undefined);
    // A cluster says for itself what it does not serve.
    const removed = isOffline || kubernetes !== undefined ? (0,removed_apis/* checkRemovedApis */.q)(manifests, kubernetes) : [];
    const faults = isOffline ? (await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(387)]).then(__webpack_require__.bind(__webpack_require__, 90387))).checkOffline(manifests, all) : [];
    const problems = [...removed, ...faults];
    for (const problem of problems)
        if (problem.severity === 'notice')
            warn(problem);
    return problems.filter(({ severity }) => severity !== 'notice');
}

// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(38472);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
// EXTERNAL MODULE: ./src/commands/mask-problems.ts
var mask_problems = __webpack_require__(52161);
// EXTERNAL MODULE: ./src/commands/output-files.ts
var output_files = __webpack_require__(57123);
;// CONCATENATED MODULE: ./src/commands/subsets.ts





/** An object with stand-ins in it is left out, because someone might apply it. */
function selectedFiles(files, { all, isSelected }) {
    return cutDown(files, all, (manifest) => isSelected(manifest) && manifest.undecrypted === undefined, () => true);
}
/** Objects are left out whole: a redacted copy could be applied by mistake. */
function subsets_withoutSecrets(files, { all, isSelected }, secrets) {
    const isWritten = (manifest) => isSelected(manifest) && manifest.undecrypted === undefined;
    const withheld = new Set(all.filter((manifest) => isWritten(manifest) && (0,secret_data/* holdsSecret */.hK)(manifest, secrets)));
    const warningFor = ({ id, at, set }) => {
        const hint = 'It is in "output-dir". Set "artifact-secrets" to upload it too: whoever can read the repository can download it.';
        return (0,mask_problems/* maskProblem */.o3)({ message: `${(0,identity/* describeId */.p4)(id)} holds a secret and is left out of the artifact`, at, set, hint }, secrets);
    };
    const keep = (manifest) => isWritten(manifest) && !withheld.has(manifest);
    // A comment between the documents may hold one too.
    const kept = cutDown(files, all, keep, (file) => !(0,secret_data/* textHoldsSecret */.mQ)(file.text, secrets));
    return { files: kept, warnings: [...withheld].map(warningFor) };
}
/** A file whose objects are all kept stays as it was rendered, if `mayStayWhole`. */
function cutDown(files, manifests, keep, mayStayWhole) {
    const byFile = (0,group/* groupBy */.$)(manifests, ({ file }) => file);
    return files.flatMap((file) => {
        const inFile = byFile.get(file) ?? [];
        const kept = inFile.filter(keep);
        if (kept.length === inFile.length && mayStayWhole(file))
            return [{ name: (0,output_files/* outputName */.Vf)(file), text: file.text }];
        return kept.length === 0 ? [] : [{ name: (0,output_files/* outputName */.Vf)(file), text: kept.map(({ text }) => `---\n${text}`).join('') }];
    });
}

// EXTERNAL MODULE: ./src/commands/validate.ts + 4 modules
var validate = __webpack_require__(73856);
;// CONCATENATED MODULE: ./src/commands/objects.ts
// All that a run needs once it treats its output as objects. A plain `template` starts faster without it.






/***/ }),

/***/ 58222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ lastApplied),
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   Pr: () => (/* binding */ withoutBookkeeping),
/* harmony export */   Uj: () => (/* binding */ withoutLastApplied),
/* harmony export */   d2: () => (/* binding */ inNamespace),
/* harmony export */   fq: () => (/* binding */ appliedFields),
/* harmony export */   iC: () => (/* binding */ managersOf),
/* harmony export */   jS: () => (/* binding */ LAST_APPLIED),
/* harmony export */   jy: () => (/* binding */ wroteLastApplied),
/* harmony export */   kz: () => (/* binding */ uidOf),
/* harmony export */   lW: () => (/* binding */ annotationOf),
/* harmony export */   rI: () => (/* binding */ conditionOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _managed_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69377);
/* harmony import */ var _secret_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95461);



const LAST_APPLIED = 'kubectl.kubernetes.io/last-applied-configuration';
const BOOKKEEPING_FIELDS = ['uid', 'resourceVersion', 'generation', 'creationTimestamp', 'managedFields', 'selfLink'];
const BOOKKEEPING_ANNOTATIONS = ['deployment.kubernetes.io/revision', 'deprecated.daemonset.template.generation'];
function uidOf(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
function annotationOf(object, name) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'annotations', name);
}
function conditionOf(object, type) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(object, 'status', 'conditions').find((condition) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(condition, 'type') === type);
}
function isTrue(object, conditionType) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(conditionOf(object, conditionType), 'status') === 'True';
}
/** What a reviewer should see of an object: no status, no bookkeeping, and no copy of the manifest. */
function withoutBookkeeping(object) {
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata'), ...BOOKKEEPING_FIELDS);
    return withoutAnnotations({ ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(object, 'status'), metadata }, LAST_APPLIED, ...BOOKKEEPING_ANNOTATIONS);
}
/** A template that was exported from a cluster has that annotation too, and in it a Secret's data. */
function withoutLastApplied(object) {
    return annotationOf(object, LAST_APPLIED) === undefined ? object : withoutAnnotations(object, LAST_APPLIED);
}
function withoutAnnotations(object, ...names) {
    const annotations = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata', 'annotations'), ...names);
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata'), 'annotations');
    return { ...object, metadata: Object.keys(annotations).length > 0 ? { ...metadata, annotations } : metadata };
}
/** The manifest as kubectl sends it: in its namespace, or in none when its kind has none. */
function inNamespace(object, { namespace }) {
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(object, 'metadata'), 'namespace');
    return { ...object, metadata: namespace === undefined ? metadata : { ...metadata, namespace } };
}
/** Planning asks several times for each object, and one parse is enough. */
const lastAppliedByObject = new WeakMap();
/** The manifest of the last client-side apply. */
function lastApplied(live) {
    if (live === undefined)
        return undefined;
    if (!lastAppliedByObject.has(live))
        lastAppliedByObject.set(live, parseLastApplied(live));
    return lastAppliedByObject.get(live);
}
function parseLastApplied(live) {
    try {
        const parsed = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(annotationOf(live, LAST_APPLIED) ?? 'null');
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(parsed) ? parsed : undefined;
    }
    catch {
        // Anyone may edit an annotation. kubectl will say what it makes of it.
        return undefined;
    }
}
/** Whether this entry of `managedFields` is that of the last client-side apply. */
function wroteLastApplied(entry) {
    return (0,_managed_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .ownsField */ .E3)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(entry), ['metadata', 'annotations', LAST_APPLIED]);
}
function managersOf(live) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(live, 'metadata', 'managedFields')
        .filter(_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)
        .filter((manager) => !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(manager, 'subresource'));
}
/** The fields that the last apply set. After a server-side apply, their values are the live ones. */
function appliedFields(live) {
    const recorded = lastApplied(live);
    if (recorded !== undefined)
        return (0,_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .foldStringData */ .DM)(recorded);
    const ours = managersOf(live).find((each) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(each, 'manager') === 'kubectl' && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(each, 'operation') === 'Apply');
    return ours && (0,_managed_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .extractFields */ .RP)(live, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(ours, 'fieldsV1'));
}


/***/ }),

/***/ 69377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ ownsField),
/* harmony export */   Hr: () => (/* binding */ withoutField),
/* harmony export */   RP: () => (/* binding */ extractFields),
/* harmony export */   iA: () => (/* binding */ unionOfFields)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);
// A manager's `fieldsV1` is a tree whose keys are `f:KEY` for a map's key, `k:{"name":"api"}` for a list's item,
// `v:VALUE` for a member of a set, and `.` for the map or item itself.

function unionOfFields(trees) {
    const keys = [...new Set(trees.flatMap(Object.keys))];
    const branchesAt = (key) => trees.map((tree) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(tree, key)).filter(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv);
    return Object.fromEntries(keys.map((key) => [key, unionOfFields(branchesAt(key))]));
}
/** The tree without the field that these keys of maps lead to. */
function withoutField(tree, [key, ...rest]) {
    const entries = Object.entries(tree).flatMap(([name, branch]) => {
        if (name !== `f:${key}`)
            return [[name, branch]];
        const remaining = rest.length === 0 ? {} : withoutField((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(branch), rest);
        // An empty branch would stand for the whole map.
        return Object.keys(remaining).some((each) => each !== '.') ? [[name, remaining]] : [];
    });
    return Object.fromEntries(entries);
}
function ownsField(manager, path) {
    return path.reduce((tree, key) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(tree, `f:${key}`), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(manager, 'fieldsV1')) !== undefined;
}
/** The part of `value` that the tree covers. */
function extractFields(value, tree) {
    const branches = (prefix) => Object.keys(tree)
        .filter((key) => key.startsWith(prefix))
        .map((key) => [key.slice(prefix.length), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(tree, key)]);
    if (Object.keys(tree).length === 0)
        return value;
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value)) {
        const owned = branches('f:').filter(([key]) => Object.hasOwn(value, key));
        return Object.fromEntries(owned.map(([key, branch]) => [key, extractFields((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(value, key) ?? null, branch)]));
    }
    const members = new Set(branches('v:').map(([member]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(member))));
    const items = branches('k:').map(([name, branch]) => ({ name: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(name)), branch }));
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(value).flatMap((item) => {
        if (members.has((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)(item)))
            return [item];
        const owned = items.find(({ name }) => Object.entries(name).every(([key, part]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(item, key) === part));
        return owned === undefined ? [] : [{ ...owned.name, ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(extractFields(item, owned.branch)) }];
    });
}


/***/ }),

/***/ 19988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ removalOf),
/* harmony export */   q: () => (/* binding */ checkRemovedApis)
/* harmony export */ });
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60202);

const WORKLOADS = 'Deployment DaemonSet ReplicaSet StatefulSet ControllerRevision';
const FLOW_CONTROL = 'FlowSchema PriorityLevelConfiguration';
/** The successor is `v1` of the same group, unless the row names another, or null for none. */
const REMOVALS = [
    [16, 'apps/v1beta1', WORKLOADS],
    [16, 'apps/v1beta2', WORKLOADS],
    [16, 'extensions/v1beta1', WORKLOADS, 'apps/v1'],
    [16, 'extensions/v1beta1', 'NetworkPolicy', 'networking.k8s.io/v1'],
    [16, 'extensions/v1beta1', 'PodSecurityPolicy', null],
    [22, 'extensions/v1beta1', 'Ingress', 'networking.k8s.io/v1'],
    [22, 'networking.k8s.io/v1beta1', 'Ingress IngressClass'],
    [22, 'apiextensions.k8s.io/v1beta1', 'CustomResourceDefinition'],
    [22, 'apiregistration.k8s.io/v1beta1', 'APIService'],
    [22, 'admissionregistration.k8s.io/v1beta1', 'MutatingWebhookConfiguration ValidatingWebhookConfiguration'],
    [22, 'rbac.authorization.k8s.io/v1beta1', 'Role RoleBinding ClusterRole ClusterRoleBinding'],
    [22, 'scheduling.k8s.io/v1beta1', 'PriorityClass'],
    [22, 'coordination.k8s.io/v1beta1', 'Lease'],
    [22, 'certificates.k8s.io/v1beta1', 'CertificateSigningRequest'],
    [22, 'storage.k8s.io/v1beta1', 'CSIDriver CSINode StorageClass VolumeAttachment'],
    [25, 'batch/v1beta1', 'CronJob'],
    [25, 'discovery.k8s.io/v1beta1', 'EndpointSlice'],
    [25, 'events.k8s.io/v1beta1', 'Event'],
    [25, 'policy/v1beta1', 'PodDisruptionBudget'],
    [25, 'policy/v1beta1', 'PodSecurityPolicy', null],
    [25, 'node.k8s.io/v1beta1', 'RuntimeClass'],
    [25, 'autoscaling/v2beta1', 'HorizontalPodAutoscaler', 'autoscaling/v2'],
    [26, 'autoscaling/v2beta2', 'HorizontalPodAutoscaler', 'autoscaling/v2'],
    [26, 'flowcontrol.apiserver.k8s.io/v1beta1', FLOW_CONTROL],
    [27, 'storage.k8s.io/v1beta1', 'CSIStorageCapacity'],
    [29, 'flowcontrol.apiserver.k8s.io/v1beta2', FLOW_CONTROL],
    [32, 'flowcontrol.apiserver.k8s.io/v1beta3', FLOW_CONTROL],
];
function removalOf({ apiVersion, kind }) {
    const row = REMOVALS.find(([, version, kinds]) => version === apiVersion && kinds.split(' ').includes(kind));
    if (row === undefined)
        return undefined;
    const [minor, , , successor = apiVersion.replace(/\/.*/, '/v1')] = row;
    return { minor, successor: successor ?? undefined };
}
/** An API that the cluster's `version` no longer serves is an error. One that some other version drops is a notice. */
function checkRemovedApis(manifests, version) {
    return manifests.flatMap(({ id, args, set, locate }) => {
        const removal = removalOf(id);
        if (removal === undefined)
            return [];
        const { minor, successor } = removal;
        const hint = successor === undefined ? 'Pod Security Admission takes its place.' : `Use "${successor}".`;
        const place = { at: locate('apiVersion'), set, hint };
        const message = `${(0,_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .describeId */ .p4)(id)}: Kubernetes 1.${minor} and later do not serve this kind as ${id.apiVersion}`;
        // The version is not that of a set which goes to another cluster.
        if (version === undefined || version.minor < minor || args.elsewhere)
            return [{ ...place, message, severity: 'notice' }];
        return [{ ...place, message: `${message}, and the cluster file names ${version.text}` }];
    });
}


/***/ })

};
