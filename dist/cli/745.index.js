export const id = 745;
export const ids = [745];
export const modules = {

/***/ 9745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderObjects: () => (/* binding */ renderObjects)
});

// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(485);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(2085);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conditions.ts
var conditions = __webpack_require__(1889);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conventions.ts + 1 modules
var conventions = __webpack_require__(9415);
// EXTERNAL MODULE: ./src/kubernetes/readiness/model.ts
var model = __webpack_require__(4378);
// EXTERNAL MODULE: ./src/kubernetes/readiness/status.ts
var readiness_status = __webpack_require__(8697);
;// CONCATENATED MODULE: ./src/kubernetes/readiness/rules.ts







/** The first of these that is true decides. */
const FIELDS = ['inProgress', 'failed', 'current'];
/** Throws for all the expressions that do not parse. */
async function compileReadyRules(rules, { restricted }) {
    const judges = new Map();
    if (rules.length > 0) {
        const { Cel } = await Promise.all(/* import() */[__webpack_require__.e(337), __webpack_require__.e(807)]).then(__webpack_require__.bind(__webpack_require__, 3807));
        const cel = new Cel({ restricted });
        const problems = [];
        for (const rule of rules)
            judges.set((0,model/* coverageOf */._5)(rule), judgeBy(checksOf(rule, cel, problems)));
        (0,core_problems/* throwIfAny */.MI)(problems);
    }
    return {
        judgeOf: (id) => judges.get((0,model/* coverageOf */._5)(id)) ?? judges.get((0,model/* coverageOf */._5)({ apiVersion: id.apiVersion })),
        unmatchedNotices: (ids) => unmatchedNotices(rules, ids),
    };
}
function checksOf(rule, cel, problems) {
    return FIELDS.flatMap((field) => {
        const expression = rule[field];
        if (expression === undefined)
            return [];
        try {
            const name = `"${field}" of the rule at ${(0,core_problems/* formatLocation */.j$)(expression.at)}`;
            return [{ field, name, evaluate: cel.compile(expression.text, `"${field}" of this "ready" rule`) }];
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error, { at: expression.at }));
            return [];
        }
    });
}
function judgeBy(checks) {
    return (object) => {
        let unmet = '';
        for (const { field, name, evaluate } of checks) {
            const result = evaluate(object);
            if ('fault' in result)
                return (result.isFinal ? model/* failed */.gz : model/* pending */.Ub)(`${name} ${result.fault}`);
            if (result.value)
                return verdictOf(field, `${name} is true`, object);
            unmet = `${name} is false${result.missing ? ` (${result.missing})` : ''}`;
        }
        return (0,model/* pending */.Ub)((0,conditions/* withDetail */._2)(unmet, (0,readiness_status/* hasStatus */.Ro)(object) ? ownWordsOf(object) : 'it has no status'));
    };
}
function verdictOf(field, cause, object) {
    if (field === 'current')
        return model/* READY */.yE;
    return (field === 'failed' ? model/* failed */.gz : model/* pending */.Ub)((0,conditions/* withDetail */._2)(cause, ownWordsOf(object)));
}
function ownWordsOf(object) {
    return (0,conventions/* complaintOf */.N)(object) ?? (0,readiness_status/* detailOf */.Rw)(object);
}
function unmatchedNotices(rules, ids) {
    if (rules.length === 0)
        return [];
    const types = new Map(ids.map((id) => [(0,model/* coverageOf */._5)(id), id]));
    const groups = new Set(ids.map(identity/* groupOf */.F8));
    return rules
        .filter((rule) => (rule.kind === undefined ? !groups.has((0,identity/* groupOf */.F8)(rule)) : !types.has((0,model/* coverageOf */._5)(rule))))
        .map((rule) => {
        const kinds = [...types.values()].filter((id) => (0,identity/* groupOf */.F8)(id) === (0,identity/* groupOf */.F8)(rule)).map(({ kind }) => kind);
        return {
            severity: 'notice',
            message: `The "ready" rule for ${rule.kind ?? 'every kind'} of ${rule.apiVersion} matches no object`,
            at: rule.at,
            hint: kinds.length > 0 ? (0,suggest/* didYouMean */.a)(rule.kind ?? '', kinds) : (0,suggest/* didYouMean */.a)((0,identity/* groupOf */.F8)(rule), groups),
        };
    });
}

// EXTERNAL MODULE: ./src/manifests/checks/removed-apis.ts
var removed_apis = __webpack_require__(5034);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(1955);
;// CONCATENATED MODULE: ./src/manifests/checks/rerun.ts

/** Names the sets on which `rerun` can have no effect. `all` holds their objects, whatever the selector. */
function idleRerunNotices(sets, all) {
    const withJobs = new Set(all.filter(({ id, hook }) => (0,kinds/* isType */.Xj)(id, kinds/* JOB */.cJ) && !hook).map(({ set }) => set));
    return sets.flatMap(({ name, at, deploy, hasNeeds }) => {
        if (!deploy.rerun || (hasNeeds && withJobs.has(name)))
            return [];
        const [cause, hint] = hasNeeds
            ? ['has no Job', 'Put "rerun" on the set that holds the Job. It does not apply to a CronJob or a chart\'s hook.']
            : ['needs no other set', 'Name in "needs" the sets after whose changes its Jobs should run again.'];
        return [{ message: `"rerun" does nothing here, because the set ${cause}`, at, set: name, hint, severity: 'notice' }];
    });
}

;// CONCATENATED MODULE: ./src/manifests/checks/check.ts



/** The checks that need no cluster. Gives their errors, and passes their notices to `warn`. */
async function checkObjects({ manifests, all }, { kubernetes, sets }, options, warn) {
    const { checks, cluster } = (0,commands/* commandNeeds */.jq)(options);
    if (!checks)
        return [];
    const isOffline = !cluster;
    // A cluster says for itself what it does not serve.
    const removed = isOffline || kubernetes !== undefined ? (0,removed_apis/* checkRemovedApis */.q)(manifests, kubernetes) : [];
    const faults = isOffline ? (await Promise.all(/* import() */[__webpack_require__.e(289), __webpack_require__.e(485)]).then(__webpack_require__.bind(__webpack_require__, 5485))).checkOffline(manifests, all) : [];
    const problems = [...removed, ...faults, ...idleRerunNotices(sets, all)];
    for (const problem of problems)
        if (problem.severity === 'notice')
            warn(problem);
    return problems.filter(({ severity }) => severity !== 'notice');
}

// EXTERNAL MODULE: ./src/manifests/digest.ts
var manifests_digest = __webpack_require__(8332);
// EXTERNAL MODULE: ./src/manifests/validate.ts + 4 modules
var validate = __webpack_require__(806);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
// EXTERNAL MODULE: ./src/report/mask.ts + 1 modules
var mask = __webpack_require__(3318);
// EXTERNAL MODULE: ./src/secrets/secret-data.ts
var secret_data = __webpack_require__(4014);
// EXTERNAL MODULE: ./src/commands/output-files.ts
var output_files = __webpack_require__(7123);
;// CONCATENATED MODULE: ./src/commands/output-objects.ts





/** The files with their selected objects. One with stand-ins in it is left out, because someone might apply it. */
function selectedFiles(files, { all, isSelected }) {
    return keepingOnly(files, all, (manifest) => isSelected(manifest) && manifest.undecrypted === undefined);
}
/** The files for the artifact. An object with a secret is left out whole: a masked copy could be applied by mistake. */
function withoutSecrets(files, { all, isSelected }, secrets) {
    const isWritten = (manifest) => isSelected(manifest) && manifest.undecrypted === undefined;
    const withheld = new Set(all.filter((manifest) => isWritten(manifest) && (0,secret_data/* holdsSecret */.hK)(manifest, secrets)));
    const hint = 'It is in "output-dir". Set "artifact-secrets" to upload it too: whoever can read the repository can download it.';
    const warningFor = ({ id, at, set }) => (0,mask/* maskProblem */.o)({ message: `${(0,identity/* describeId */.p4)(id)} holds a secret and is left out of the artifact`, at, set, hint }, secrets);
    const keep = (manifest) => isWritten(manifest) && !withheld.has(manifest);
    // A comment between the documents may hold one too.
    const kept = keepingOnly(files, all, keep, (file) => !(0,secret_data/* textHoldsSecret */.mQ)(file.text, secrets));
    return { files: kept, warnings: [...withheld].map(warningFor) };
}
/** A file whose objects are all kept stays as it was rendered, if `mayStayWhole`. */
function keepingOnly(files, manifests, keep, mayStayWhole = () => true) {
    const byFile = (0,collections/* groupBy */.$)(manifests, ({ file }) => file);
    return files.flatMap((file) => {
        const inFile = byFile.get(file) ?? [];
        const kept = inFile.filter(keep);
        if (kept.length === inFile.length && mayStayWhole(file))
            return [{ name: (0,output_files/* outputName */.Vf)(file), text: file.text }];
        return kept.length === 0 ? [] : [{ name: (0,output_files/* outputName */.Vf)(file), text: kept.map(({ text }) => `---\n${text}`).join('') }];
    });
}

;// CONCATENATED MODULE: ./src/commands/validate.ts







/** All of `validate`, and the start of every other command: render, parse, check, and write the output files. */
async function renderObjects(run) {
    const { options, context } = run;
    const rendered = await run.render();
    const { cluster, files } = rendered;
    context.log.stage('Validate');
    const validated = (0,validate/* validate */.t)(rendered, options, context);
    const { manifests } = validated;
    const digest = (0,manifests_digest/* digestOf */.o)(manifests, context.secrets);
    run.note({ objects: manifests.length, digest });
    (0,manifests_digest/* checkDigest */.H)(digest, options.expectDigest);
    const faults = await checkObjects(validated, cluster, options, context.warn);
    const { checks } = (0,commands/* commandNeeds */.jq)(options);
    const rules = await compileReadyRules(checks ? cluster.ready : [], options);
    // A filter may have left out the objects that a rule is for.
    const isWhole = options.include.length + options.exclude.length === 0;
    if (isWhole)
        rules.unmatchedNotices(validated.all.map(({ id }) => id)).forEach(context.warn);
    // A reviewer gets the diff against the base beside the faults.
    if (options.base === undefined)
        (0,core_problems/* throwIfAny */.MI)(faults);
    run.note({ errors: faults });
    run.deliver(files, {
        files: selectedFiles(files, validated),
        withoutSecrets: () => withoutSecrets(files, validated, context.secrets),
    });
    return { cluster, manifests, rules };
}


/***/ }),

/***/ 1889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ truthOf),
/* harmony export */   Xo: () => (/* binding */ Conditions),
/* harmony export */   _2: () => (/* binding */ withDetail)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _generation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7129);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4378);



/** The conditions of a status, or of one part of it. Each check gives a verdict, or undefined if it has no objection. */
class Conditions {
    all;
    byType = new Map();
    constructor(object, holder = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(object, 'status')) {
        // Some controllers append to the list, so the last entry of a type is its latest.
        for (const entry of (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(holder, 'conditions')) {
            const type = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'type');
            if (type)
                this.byType.set(type, conditionFrom(entry, type, object));
        }
        this.all = [...this.byType.values()];
    }
    get(type) {
        return this.byType.get(type);
    }
    /** The condition, if it has this value and is not about an earlier generation. */
    find(type, value) {
        const condition = this.get(type);
        return condition?.value === value && condition.age !== 'outdated' ? condition : undefined;
    }
    /** Objects unless all of these are true. One that is there is named before one that is missing. */
    require(...types) {
        const missing = types.find((type) => !this.byType.has(type));
        return this.requireIfPresent(...types) ?? (missing ? (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .pending */ .Ub)(`no ${missing} condition yet`) : undefined);
    }
    requireIfPresent(...types) {
        const present = types.flatMap((type) => this.get(type) ?? []);
        const unmet = present.find(({ value, age }) => value !== true && age !== 'outdated');
        if (unmet !== undefined)
            return (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .pending */ .Ub)(unmet.text);
        return present.some(({ age }) => age === 'outdated') ? _model_js__WEBPACK_IMPORTED_MODULE_0__/* .OUTDATED */ .LJ : undefined;
    }
    pendingIf(type, value) {
        const condition = this.find(type, value);
        return condition && (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .pending */ .Ub)(condition.text);
    }
    failedIf(type, value) {
        const condition = this.find(type, value);
        return condition && (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .failed */ .gz)(condition.text);
    }
}
/** Reads `True`, `true` and `"true"` alike, and so for false. */
function truthOf(value) {
    if (typeof value !== 'string')
        return typeof value === 'boolean' ? value : undefined;
    return /^(true|false)$/i.test(value) ? value.toLowerCase() === 'true' : undefined;
}
/** Joins a verdict's words and the details that a status gives, leaving out those that are empty or repeated. */
function withDetail(...parts) {
    return [...new Set(parts)].filter(Boolean).join(': ');
}
function conditionFrom(entry, type, object) {
    const value = truthOf((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(entry, 'status'));
    const reason = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'reason') ?? '';
    const written = value === false ? 'False' : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'status') || 'Unknown';
    const text = withDetail(value ? type : `${type} is ${written}`, reason, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'message'));
    return { type, value, reason, severity: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'severity'), age: (0,_generation_js__WEBPACK_IMPORTED_MODULE_2__/* .ageOf */ .h)(entry, object), text };
}


/***/ }),

/***/ 9415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ byConventions),
  N: () => (/* binding */ complaintOf)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conditions.ts
var readiness_conditions = __webpack_require__(1889);
// EXTERNAL MODULE: ./src/kubernetes/readiness/families/gateway.ts
var gateway = __webpack_require__(1766);
// EXTERNAL MODULE: ./src/kubernetes/readiness/model.ts
var model = __webpack_require__(4378);
// EXTERNAL MODULE: ./src/kubernetes/readiness/status.ts
var readiness_status = __webpack_require__(8697);
// EXTERNAL MODULE: ./src/kubernetes/readiness/vocabulary.ts
var vocabulary = __webpack_require__(9903);
;// CONCATENATED MODULE: ./src/kubernetes/readiness/signs.ts
// Collects what each part of a status says about readiness, for a kind that we do not know.




const MAIN_CONDITION = /^(Ready|Available|Healthy|Synced|Reconciled|Succeeded|Completed?|Valid|Programmed|Reconciling|Progressing|Degraded|Failed|Failure|Error|Invalid|NotReady|Paused|Suspended|Stopped)$/;
const MAIN_PHASE = /^(phase|state|status|health|(current|overall|printable|cluster)(State|Status))$/;
const OTHER_PHASE = /(Phase|State|Status|Health|Result)$/;
/** These tell of an earlier event, or of a wish. */
const NOT_PRESENT = /^(last|previous|desired|target)|[hH]istory/;
const FLAGS = ['ready', 'readyToUse', 'healthy', 'available', 'synced'];
const ERROR_FIELDS = ['error', 'errorMessage', 'failureMessage', 'failureReason'];
/** Deployments, and kinds that copy them, leave `Progressing` true after a rollout. */
const PROGRESS_ENDED = /(Available|Completed?|Succeeded|Success(ful)?)$/;
const AWAITS_APPROVAL = /^(Requires|Awaiting|WaitingFor)Approval$/;
const FAILURE_REASON = /(?<!No)(Failed|Failure|Error)$/;
/** For a kind that runs to an end, `Running` means unfinished. */
const RUNS_TO_END = /(Run|Job|Task|Workflow|Build|Backup|Restore|Snapshot|Migration)$/;
function signsOf(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object).all.flatMap(signsOfCondition);
    return [
        ...conditions,
        ...signsOfPhases(object),
        ...signsOfFlags(object),
        ...signsOfCounts(object),
        ...doubtsIn(object),
    ];
}
function signsOfCondition(condition) {
    const { type, value, reason, text } = condition;
    const sign = (says) => [{ says, isMain: MAIN_CONDITION.test(type), text, condition }];
    const meaning = (0,vocabulary/* meaningOfCondition */.c)(type);
    if (value && AWAITS_APPROVAL.test(reason))
        return [{ says: 'paused', isMain: true, text, condition }];
    if (meaning === 'done')
        return sign(value && !FAILURE_REASON.test(reason) ? 'ready' : 'unmet');
    if (meaning === 'step')
        return value ? [] : sign('unmet');
    if (type === 'Progressing' && reason === 'ProgressDeadlineExceeded')
        return sign('trouble');
    if (type === 'Progressing' && value === undefined)
        return [{ says: 'unclear', isMain: false, text, condition }];
    if (type === 'Progressing' && PROGRESS_ENDED.test(reason))
        return [];
    if (meaning === undefined)
        return value === false && FAILURE_REASON.test(reason) ? sign('unmet') : [];
    return value ? sign(meaning === 'paused' ? 'paused' : 'trouble') : [];
}
function signsOfPhases(object) {
    const kind = (0,json/* textAt */.$6)(object, 'kind') ?? '';
    return phasesOf(object).flatMap(({ path, phase, isMain }) => {
        const sign = (says) => [{ says, isMain, text: (0,readiness_status/* describeField */.k7)(object, ...path) }];
        // A Job may be a stream that never ends, so its `Running` decides nothing.
        if (/^running$/i.test(phase) && RUNS_TO_END.test(kind))
            return sign(kind.endsWith('Job') ? 'unclear' : 'trouble');
        const meaning = (0,vocabulary/* meaningOfPhase */.o)(phase);
        if (meaning === undefined)
            return isMain ? sign('unclear') : [];
        if (meaning === 'done' || meaning === 'paused')
            return sign(meaning === 'done' ? 'ready' : 'paused');
        return sign(isMain ? 'trouble' : 'unmet');
    });
}
/** Finds `phase`, `updateStatus` and the like, and one level down `health.status` or `applicationState.state`. */
function phasesOf(object) {
    return Object.entries((0,json/* objectAt */.lJ)(object, 'status')).flatMap(([key, value]) => {
        const isMain = MAIN_PHASE.test(key);
        if (!isMain && (!OTHER_PHASE.test(key) || NOT_PRESENT.test(key)))
            return [];
        const paths = (0,json/* isObject */.Gv)(value) ? ['phase', 'state', 'status'].map((inner) => [key, inner]) : [[key]];
        return paths.flatMap((path) => {
            const phase = (0,json/* textAt */.$6)(object, 'status', ...path);
            return phase ? [{ path, phase, isMain }] : [];
        });
    });
}
/** A bad phase of one part, such as `members[2].state`, may not matter, but it rules out calling the whole ready. */
function doubtsIn(object) {
    for (const [key, value] of Object.entries((0,json/* objectAt */.lJ)(object, 'status'))) {
        if (key === 'conditions' || NOT_PRESENT.test(key))
            continue;
        for (const part of (Array.isArray(value) ? value : [value]).filter(json/* isObject */.Gv)) {
            for (const [inner, phase] of Object.entries(part)) {
                const isPhase = MAIN_PHASE.test(inner) || (OTHER_PHASE.test(inner) && !NOT_PRESENT.test(inner));
                if (!isPhase || typeof phase !== 'string')
                    continue;
                const meaning = (0,vocabulary/* meaningOfPhase */.o)(phase);
                if (meaning !== 'broken' && meaning !== 'busy')
                    continue;
                return [{ says: 'unclear', isMain: false, text: `${inner} is ${phase} in ${key}` }];
            }
        }
    }
    return [];
}
function signsOfFlags(object) {
    const status = (0,json/* own */.ZV)(object, 'status');
    const errorOf = (value) => (0,json/* textAt */.$6)(value) ?? (0,json/* textAt */.$6)(value, 'message');
    const error = ERROR_FIELDS.map((key) => errorOf((0,json/* own */.ZV)(status, key))).find(Boolean);
    const flags = FLAGS.flatMap((key) => {
        const value = (0,readiness_conditions/* truthOf */.D)((0,json/* own */.ZV)(status, key));
        if (value === undefined)
            return [];
        const text = (0,readiness_conditions/* withDetail */._2)(`${key} is ${value}`, (0,readiness_status/* detailOf */.Rw)(object) || error);
        return [{ says: value ? 'ready' : 'unmet', isMain: true, text }];
    });
    return error ? [...flags, { says: 'trouble', isMain: false, text: (0,readiness_conditions/* withDetail */._2)('error', error) }] : flags;
}
function signsOfCounts(object) {
    const present = (...fields) => fields.filter((field) => (0,json/* numberAt */.tk)(object, 'status', field) !== undefined);
    const [total = ''] = present('desiredReplicas', 'desiredNumberScheduled');
    const wanted = (0,json/* numberAt */.tk)(object, 'status', total) ?? (0,json/* numberAt */.tk)(object, 'spec', 'replicas') ?? (0,json/* numberAt */.tk)(object, 'status', 'replicas');
    const counts = present('readyReplicas', 'availableReplicas', 'numberReady');
    if (!wanted || counts.length === 0)
        return [];
    const shortfall = [
        ...counts.map((field) => (0,readiness_status/* fewer */.O9)(object, field, wanted, 'replicas are ready')),
        ...present('updatedReplicas').map((field) => (0,readiness_status/* fewer */.O9)(object, field, wanted, 'replicas are updated')),
    ].find(Boolean);
    return [{ says: shortfall ? 'trouble' : 'ready', isMain: false, text: shortfall?.status ?? 'its replicas are ready' }];
}

;// CONCATENATED MODULE: ./src/kubernetes/readiness/conventions.ts
// The readiness of a kind that no rule covers, from the habits that most controllers share.






/** Only `Stalled` promises that a controller has given up. Any other fault may be tried again, and so is pending. */
function byConventions(object) {
    const conditions = new readiness_conditions/* Conditions */.Xo(object);
    const stalled = conditions.failedIf('Stalled', true);
    if (stalled !== undefined)
        return stalled;
    // Gateway API asks the policies of all vendors to report in this form.
    if ((0,json/* listAt */.gT)(object, 'status', 'ancestors').length > 0)
        return (0,gateway/* policy */.J)(object);
    const all = signsOf(object);
    const signs = all.filter(({ condition }) => condition?.age !== 'outdated');
    const old = all.filter(({ condition }) => condition?.age === 'outdated');
    const main = signs.filter(({ isMain }) => isMain);
    const pause = main.find(({ says }) => says === 'paused');
    if (pause !== undefined)
        return (0,model/* awaitingPerson */.g_)(pause.text);
    const objection = mostTelling(main);
    // A workload that is scaled to zero is never available.
    const isIdle = objection?.condition?.type === 'Available' && (0,json/* numberAt */.tk)(object, 'spec', 'replicas') === 0;
    if (objection !== undefined)
        return (isIdle ? model/* unchecked */.VJ : model/* pending */.Ub)(objection.text);
    if (isOutdated(object, signs, old))
        return model/* OUTDATED */.LJ;
    return byParts(signs);
}
/** What the status complains of, for a verdict that rests on something else. */
function complaintOf(object) {
    const signs = signsOf(object);
    return (mostTelling(signs.filter(({ isMain }) => isMain)) ?? mostTelling(signs))?.text;
}
/** Controllers write some conditions only once, so an old one counts only where no newer one outranks it. */
function isOutdated(object, signs, old) {
    if (signs.some(({ condition }) => condition?.type === 'Ready' && condition.age === 'current'))
        return false;
    return (0,readiness_status/* namesCurrentGeneration */.AS)(object) ? old.some(({ isMain }) => isMain) : old.length > 0;
}
/** Decides when nothing that speaks for the whole object is against it. A contradiction leaves it unchecked. */
function byParts(signs) {
    const first = (says) => signs.find((sign) => sign.says === says);
    const isTrue = (type) => signs.some(({ condition }) => condition?.type === type);
    if (isTrue('Ready') || isTrue('Available')) {
        // Beside such a summary, an unmet part is often just a feature that is not used.
        const trouble = first('trouble');
        if (trouble !== undefined && !isTrue('Ready'))
            return (0,model/* pending */.Ub)(trouble.text);
        const doubt = trouble ?? signs.find(({ says, isMain }) => says === 'unclear' && !isMain);
        return doubt ? (0,model/* unchecked */.VJ)(`it says that it is ready, but ${doubt.text}`) : model/* READY */.yE;
    }
    // A part is also unmet while it is paused, and unknown if it was never needed.
    const isSaidReady = signs.some(({ says, isMain }) => says === 'ready' && isMain);
    const objection = mostTelling(signs.filter(({ condition }) => !isSaidReady || !condition || condition.value !== undefined));
    if (objection !== undefined && first('paused') === undefined)
        return (0,model/* pending */.Ub)(objection.text);
    const doubt = first('paused') ?? first('unclear') ?? first('unmet');
    if (doubt === undefined && first('ready') !== undefined)
        return model/* READY */.yE;
    return (0,model/* unchecked */.VJ)(`no rule understands its status${doubt ? ` (${doubt.text})` : ''}`);
}
/** Picks the objection with the longest text, since that one has the message. */
function mostTelling(signs) {
    const objections = signs.filter(({ says }) => says === 'unmet' || says === 'trouble');
    return objections.reduce((best, sign) => (best && best.text.length >= sign.text.length ? best : sign), undefined);
}


/***/ }),

/***/ 1766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ policy),
/* harmony export */   Y: () => (/* binding */ GATEWAY_API)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6153);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1889);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4378);
// Gateway API reports on each listener of a Gateway, each parent of a route, and each ancestor of a policy.



/** These reasons for not accepting an object go away when another one, such as a certificate, appears. */
const WAITS_FOR_OTHER = /^(Pending|NotReconciled|ListenersNotValid|NoMatchingParent|NoResources|TargetNotFound|NoValidCACertificate)$/;
/** A reference that is not resolved may be to a Service or a Secret that is still to come, unless its kind is wrong. */
const NEVER_RESOLVES = /^(InvalidKind|InvalidRouteKinds|InvalidCACertificateKind|UnsupportedProtocol)$/;
const GATEWAY_API = {
    groups: ['gateway.networking.k8s.io', 'gateway.networking.x-k8s.io'],
    kinds: {
        GatewayClass: (object) => objectionTo(object, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(object, 'status'), ['Accepted']) ?? _model_js__WEBPACK_IMPORTED_MODULE_1__/* .READY */ .yE,
        ...Object.fromEntries(['Gateway', 'ListenerSet', 'XListenerSet'].map((kind) => [kind, gateway])),
        ...Object.fromEntries(['HTTP', 'GRPC', 'TLS', 'TCP', 'UDP'].map((protocol) => [`${protocol}Route`, route])),
        ...Object.fromEntries(['BackendTLS', 'BackendLB', 'XBackendTraffic'].map((topic) => [`${topic}Policy`, policy])),
    },
    withoutStatus: /^ReferenceGrant$/,
};
function gateway(object) {
    const listeners = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(object, 'status', 'listeners').map((listener) => {
        const objection = objectionTo(object, listener, []) ?? new _conditions_js__WEBPACK_IMPORTED_MODULE_0__/* .Conditions */ .Xo(object, listener).pendingIf('Conflicted', true);
        return about(`listener ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(listener, 'name') ?? ''}`, objection);
    });
    return worstOf([objectionTo(object, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(object, 'status'), ['Accepted', 'Programmed']), ...listeners]);
}
/** Controllers leave the entries of former parents behind, so only those of the parents in the spec count. */
function route(object) {
    const entries = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(object, 'status', 'parents');
    const wanted = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(object, 'spec', 'parentRefs');
    const references = wanted.length > 0 ? wanted : entries.map((entry) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(entry, 'parentRef') ?? null);
    if (references.length === 0)
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .unchecked */ .VJ)('it names no parent');
    const keyOf = (reference, section = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'sectionName') ?? '') => {
        const namespace = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'namespace') ?? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'metadata', 'namespace');
        return [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'kind') ?? 'Gateway', namespace, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'name'), section].join('/');
    };
    const verdicts = new Map();
    for (const entry of entries) {
        const key = keyOf((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(entry, 'parentRef'));
        verdicts.set(key, worstOf([verdicts.get(key), objectionTo(object, entry, ['Accepted'])]));
    }
    return worstOf(references.map((reference) => {
        // Some controllers report on the whole parent where the route names one of its listeners.
        const verdict = verdicts.get(keyOf(reference)) ?? verdicts.get(keyOf(reference, ''));
        return about(`parent ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(reference, 'name') ?? ''}`, verdict ?? (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .pending */ .Ub)('no status yet'));
    }));
}
function policy(object) {
    const ancestors = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(object, 'status', 'ancestors');
    if (ancestors.length === 0)
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .pending */ .Ub)('no Gateway has reported on it yet');
    return worstOf(ancestors.map((entry) => about(`ancestor ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(entry, 'ancestorRef', 'name') ?? ''}`, objectionTo(object, entry, ['Accepted']))));
}
function objectionTo(object, holder, required) {
    const conditions = new _conditions_js__WEBPACK_IMPORTED_MODULE_0__/* .Conditions */ .Xo(object, holder ?? null);
    const [refusal, unresolved] = [conditions.find('Accepted', false), conditions.find('ResolvedRefs', false)];
    if (refusal && !WAITS_FOR_OTHER.test(refusal.reason))
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(refusal.text);
    if (unresolved && NEVER_RESOLVES.test(unresolved.reason))
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(unresolved.text);
    return conditions.requireIfPresent('ResolvedRefs', 'Accepted', 'Programmed') ?? conditions.require(...required);
}
function about(part, verdict) {
    if (verdict === undefined || verdict.state === 'ready')
        return undefined;
    return (verdict.state === 'failed' ? _model_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz : _model_js__WEBPACK_IMPORTED_MODULE_1__/* .pending */ .Ub)(`${part.trim()}: ${verdict.status}`);
}
function worstOf(verdicts) {
    const first = (state) => verdicts.find((each) => each?.state === state);
    return first('failed') ?? first('pending') ?? _model_js__WEBPACK_IMPORTED_MODULE_1__/* .READY */ .yE;
}


/***/ }),

/***/ 7129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ compareGenerations),
/* harmony export */   h: () => (/* binding */ ageOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6153);

/** The age of a status or a condition, by its `observedGeneration`. */
function ageOf(report, object) {
    return compareGenerations((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(report, 'observedGeneration'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(object, 'metadata', 'generation'));
}
/** A number beyond the generation proves nothing: it is a hash, or comes from a backup of another cluster. */
function compareGenerations(observed, generation) {
    const [seen, wanted] = [integerOf(observed), integerOf(generation)];
    if (seen === undefined || wanted === undefined || seen > wanted)
        return 'unknown';
    return seen < wanted ? 'outdated' : 'current';
}
/** Argo Rollouts, among others, writes a generation as text. */
function integerOf(value) {
    if (typeof value === 'string')
        return /^-?\d{1,15}$/.test(value) ? Number(value) : undefined;
    return typeof value === 'number' ? value : undefined;
}


/***/ }),

/***/ 8697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ namesCurrentGeneration),
/* harmony export */   O9: () => (/* binding */ fewer),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   Rw: () => (/* binding */ detailOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   hU: () => (/* binding */ phaseOf),
/* harmony export */   k7: () => (/* binding */ describeField),
/* harmony export */   nN: () => (/* binding */ outdated)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6153);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1889);
/* harmony import */ var _generation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7129);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4378);




const DETAIL_FIELDS = ['reason', 'phaseReason', 'message', 'errorMessage', 'failureMessage', 'error', 'description'];
function hasStatus(object) {
    const status = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(object, 'status') ?? {};
    return !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(status) || Object.keys(status).length > 0;
}
function phaseOf(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'status', 'phase') ?? '';
}
/** `phase is Degraded: RolloutAborted: the analysis failed` */
function describeField(object, ...path) {
    const value = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'status', ...path);
    return (0,_conditions_js__WEBPACK_IMPORTED_MODULE_0__/* .withDetail */ ._2)(value ? `${path.join('.')} is ${value}` : `no ${path.join('.')} yet`, detailOf(object));
}
/** The reason and the message that stand beside a phase. */
function detailOf(object) {
    return (0,_conditions_js__WEBPACK_IMPORTED_MODULE_0__/* .withDetail */ ._2)(...DETAIL_FIELDS.map((key) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(object, 'status', key)));
}
/** Objects if a count in the status is below `wanted`. Controllers leave out a count of zero. */
function fewer(object, field, wanted, what) {
    return count(object, field) < wanted ? (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .pending */ .Ub)(`${count(object, field)} of ${wanted} ${what}`) : undefined;
}
function count(object, field) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .numberAt */ .tk)(object, 'status', field) ?? 0;
}
/** Whether the status, or any condition in it, says that it is about the current spec. */
function namesCurrentGeneration(object) {
    const status = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(object, 'status');
    const holders = [status, ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(status, 'parents'), ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(status, 'ancestors')];
    const reports = [status, ...holders.flatMap((holder) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(holder, 'conditions'))];
    return reports.some((report) => (0,_generation_js__WEBPACK_IMPORTED_MODULE_3__/* .ageOf */ .h)(report, object) === 'current');
}
/** Many controllers record a generation only once it has succeeded, so an old one may come with a new complaint. */
function outdated(object) {
    const complaint = new _conditions_js__WEBPACK_IMPORTED_MODULE_0__/* .Conditions */ .Xo(object).find('Ready', false);
    if (complaint === undefined)
        return _model_js__WEBPACK_IMPORTED_MODULE_1__/* .OUTDATED */ .LJ;
    return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .pending */ .Ub)(complaint.age === 'current' ? complaint.text : `${_model_js__WEBPACK_IMPORTED_MODULE_1__/* .OUTDATED */ .LJ.status}, and last said ${complaint.text}`);
}


/***/ }),

/***/ 9903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ meaningOfCondition),
/* harmony export */   o: () => (/* binding */ meaningOfPhase)
/* harmony export */ });
// What the words in phases and in the types of conditions commonly mean.
const wordSet = (text) => new Set(text.split(/\s+/));
const DONE = wordSet(`ready available healthy synced synchronized reconciled succeeded successful successfully success
  complete completed valid programmed applied deployed installed established compliant provisioned`);
const STEP = wordSet(`accepted admitted scheduled initialized configured created bound resolved registered validated
  connected approved`);
/** As conditions, these say too little: `Active` may only mean that there is traffic, and `Running` a reconciliation. */
const DONE_AS_PHASE = wordSet('running active ok green online operational bound connected exists done finished stable');
const BUSY = wordSet(`reconciling progressing progress inprogress pending updating upgrading creating provisioning
  initializing initialising installing deploying scaling rolling restarting waiting terminating deleting starting
  stopping expanding migrating restoring syncing processing preparing configuring applying bootstrapping building
  issuing pausing resuming recovering retrying queued submitted unpacking`);
const BROKEN = wordSet(`failed failure failures failing fail error errors errored degraded invalid stalled unhealthy
  terminal fatal unavailable unready notready not non denied rejected refused missing conflict conflicted mismatch
  orphan orphaned aborted canceled cancelled unreachable unrecoverable unschedulable blocked expired exceeded timeout
  crash backoff broken insufficient unable cannot`);
const BROKEN_AS_PHASE = wordSet('unknown red err down offline lost disconnected');
const PAUSED = wordSet('paused suspended stopped hibernated');
const MAX_TEXT_LENGTH = 200;
/** What a condition of this type says when it is true. The last word decides: `DatabaseReady`, `example.com/app-ready`. */
function meaningOfCondition(type) {
    const words = wordsOf(type.slice(type.lastIndexOf('/') + 1));
    const last = words.at(-1) ?? '';
    // `NoErrors` is good news, and `NoPodsReady` is not.
    if (words[0] === 'no')
        return undefined;
    if (words.includes('not') || BROKEN.has(last) || BROKEN.has(words[0] ?? ''))
        return 'broken';
    if (BUSY.has(last))
        return 'busy';
    if (PAUSED.has(last))
        return 'paused';
    if (DONE.has(last))
        return 'done';
    return STEP.has(last) ? 'step' : undefined;
}
/** What a phase says. It may be a word, such as `UpdateFailed`, or a sentence. */
function meaningOfPhase(phase) {
    const words = wordsOf(phase);
    const has = (...sets) => words.some((word) => sets.some((set) => set.has(word)));
    if (words[0] === 'no' || words.includes('partially'))
        return undefined;
    if (has(BROKEN, BROKEN_AS_PHASE) || words.join('') === 'outofsync')
        return 'broken';
    if (has(PAUSED))
        return 'paused';
    const last = words.at(-1) ?? '';
    if (has(BUSY))
        return 'busy';
    return DONE.has(last) || DONE_AS_PHASE.has(last) || words.join('') === 'uptodate' ? 'done' : undefined;
}
/** `HTTPRouteNotReady` and `NOT_READY` fall into words in lower case. */
function wordsOf(text) {
    const words = text.slice(0, MAX_TEXT_LENGTH).match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
    return words.map((word) => word.toLowerCase());
}


/***/ }),

/***/ 5034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ removalOf),
/* harmony export */   q: () => (/* binding */ checkRemovedApis)
/* harmony export */ });
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8096);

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
        const message = `${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .describeId */ .p4)(id)}: Kubernetes 1.${minor} and later do not serve this kind as ${id.apiVersion}`;
        // The cluster file's version says nothing about a set whose `args` send it to another cluster.
        if (version === undefined || version.minor < minor || args.elsewhere)
            return [{ ...place, message, severity: 'notice' }];
        return [{ ...place, message: `${message}, and the cluster file names ${version.text}` }];
    });
}


/***/ }),

/***/ 8332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ checkDigest),
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var _charts_render_generated_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4183);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8155);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4724);
/* harmony import */ var _secrets_by_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9734);
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(373);







/**
 * A SHA-256 of what would be applied and where, whatever its order, layout and comments. Users store it, so the same
 * files must give the same digest in every release. Secret values are left out, so that it cannot be used to guess
 * them, and an encrypted value counts by its ciphertext.
 */
function digestOf(manifests, runSecrets) {
    const lines = manifests.map(({ object, forDigest, generated = [], generatedTexts = [], file }) => {
        const secrets = forDigest?.secrets ?? runSecrets;
        const args = file.set.args.map((word) => secrets.maskForDigest(word));
        const blanked = generated.reduce((rest, path) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceAt */ ._D)(rest, path, _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v5), forDigest?.object ?? object);
        // The texts of a set with encrypted values may hold plaintext, which a run without the key does not have.
        const texts = forDigest?.ciphertext === undefined ? (forDigest?.generatedTexts ?? generatedTexts) : [];
        const stable = texts.reduce((rest, text) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceAt */ ._D)(rest, text.path, (0,_charts_render_generated_text_js__WEBPACK_IMPORTED_MODULE_0__/* .fixedPartOf */ .Xd)(text)), blanked);
        return `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .canonical */ .$N)([withoutSecrets(stable, secrets), ...args])}\n`;
    });
    const ciphertexts = new Set(manifests.flatMap(({ forDigest }) => forDigest?.ciphertext ?? []));
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)([...lines, ...ciphertexts].sort());
}
/** This masks by a search that is frozen, unlike a report's, which may improve from release to release. */
function withoutSecrets(object, secrets) {
    const maskKey = (key) => secrets.maskForDigest(key);
    const mask = (value) => {
        if (Array.isArray(value))
            return value.map(mask);
        if (typeof value === 'number' || typeof value === 'bigint')
            return maskKey(String(value)) === String(value) ? value : _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v5;
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(value))
            return typeof value === 'string' ? secrets.maskForDigest(value) : value;
        const fields = new Map();
        Object.entries(value).forEach(([key, field], index) => {
            const name = maskKey(key);
            fields.set(fields.has(name) ? `${name} ${index}` : name, mask(field));
        });
        return Object.fromEntries(fields);
    };
    return (0,_secrets_by_place_js__WEBPACK_IMPORTED_MODULE_4__/* .hideSecretData */ .Lr)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .objectAt */ .lJ)(mask((0,_kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutLastApplied */ .Uj)(object))), { object, mark: _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v5, maskKey });
}
function checkDigest(digest, expectDigest) {
    if (expectDigest === undefined || expectDigest.toLowerCase().replace(/^sha256:/, '') === digest)
        return;
    const hint = 'Something that goes into them has changed since the diff, or a template is not repeatable (now, randAlphaNum). Review them again.';
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`These are not the objects that were approved: their digest is ${digest}, and "expect-digest" is ${expectDigest}`, { hint });
}


/***/ })

};
