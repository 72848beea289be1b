export const id = 745;
export const ids = [745];
export const modules = {

/***/ 69745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderObjects: () => (/* binding */ renderObjects)
});

// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(80485);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(58096);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conditions.ts
var conditions = __webpack_require__(21889);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conventions.ts + 1 modules
var conventions = __webpack_require__(69415);
// EXTERNAL MODULE: ./src/kubernetes/readiness/model.ts
var model = __webpack_require__(94378);
// EXTERNAL MODULE: ./src/kubernetes/readiness/status.ts
var readiness_status = __webpack_require__(18697);
;// CONCATENATED MODULE: ./src/kubernetes/readiness/rules.ts







/** The first of these that is true decides. */
const FIELDS = ['inProgress', 'failed', 'current'];
/** Throws for all the expressions that do not parse. */
async function compileReadyRules(rules, { restricted }) {
    const judges = new Map();
    if (rules.length > 0) {
        const { Cel } = await Promise.all(/* import() */[__webpack_require__.e(337), __webpack_require__.e(807)]).then(__webpack_require__.bind(__webpack_require__, 13807));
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
var removed_apis = __webpack_require__(85034);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(11955);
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
    const faults = isOffline ? (await Promise.all(/* import() */[__webpack_require__.e(289), __webpack_require__.e(485)]).then(__webpack_require__.bind(__webpack_require__, 45485))).checkOffline(manifests, all) : [];
    const problems = [...removed, ...faults, ...idleRerunNotices(sets, all)];
    for (const problem of problems)
        if (problem.severity === 'notice')
            warn(problem);
    return problems.filter(({ severity }) => severity !== 'notice');
}

// EXTERNAL MODULE: ./src/manifests/digest.ts
var manifests_digest = __webpack_require__(48332);
// EXTERNAL MODULE: ./src/manifests/validate.ts + 4 modules
var validate = __webpack_require__(80806);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/report/mask.ts + 1 modules
var mask = __webpack_require__(53318);
// EXTERNAL MODULE: ./src/secrets/secret-data.ts
var secret_data = __webpack_require__(4014);
// EXTERNAL MODULE: ./src/commands/output-files.ts
var output_files = __webpack_require__(57123);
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

/***/ 21889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ truthOf),
/* harmony export */   Xo: () => (/* binding */ Conditions),
/* harmony export */   _2: () => (/* binding */ withDetail)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _generation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57129);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94378);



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

/***/ 69415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ byConventions),
  N: () => (/* binding */ complaintOf)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/kubernetes/readiness/conditions.ts
var readiness_conditions = __webpack_require__(21889);
// EXTERNAL MODULE: ./src/kubernetes/readiness/families/gateway.ts
var gateway = __webpack_require__(61766);
// EXTERNAL MODULE: ./src/kubernetes/readiness/model.ts
var model = __webpack_require__(94378);
// EXTERNAL MODULE: ./src/kubernetes/readiness/status.ts
var readiness_status = __webpack_require__(18697);
// EXTERNAL MODULE: ./src/kubernetes/readiness/vocabulary.ts
var vocabulary = __webpack_require__(69903);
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

/***/ 61766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ policy),
/* harmony export */   Y: () => (/* binding */ GATEWAY_API)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21889);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94378);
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

/***/ 57129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ compareGenerations),
/* harmony export */   h: () => (/* binding */ ageOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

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

/***/ 18697:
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
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21889);
/* harmony import */ var _generation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57129);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94378);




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

/***/ 69903:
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

/***/ 98407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSelector)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);


const NAME = /^[A-Za-z0-9]([\w.-]{0,61}[A-Za-z0-9])?$/;
const DNS_LABEL = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/;
const SYMBOL = /^[!=(),<>]/;
const HINT = 'Join terms with commas: key, !key, key=value, key!=value, key in (a,b), key notin (a,b).';
/** Parses a label selector as `kubectl --selector` takes it. */
function parseSelector(text) {
    const tokens = (text.match(/[!=]=|[!=(),<>]|[^\s!=(),<>]+/g) ?? []).reverse();
    const refuse = (cause) => {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The selector "${text}" is not valid: ${cause}`, { hint: HINT });
    };
    const expected = (what) => refuse(`expected ${what} ${tokens.length === 0 ? 'at the end' : `before "${tokens.at(-1)}"`}`);
    const take = (...wanted) => wanted.includes(tokens.at(-1) ?? '') ? tokens.pop() : undefined;
    const word = () => (SYMBOL.test(tokens.at(-1) ?? '') ? '' : (tokens.pop() ?? ''));
    const value = () => {
        const found = word();
        return found === '' || NAME.test(found) ? found : refuse(`"${found}" is not a label value`);
    };
    const list = () => {
        if (!take('('))
            expected('"("');
        const values = [value()];
        while (take(','))
            values.push(value());
        return take(')') ? values : expected('"," or ")"');
    };
    const condition = () => {
        const operator = take('=', '==', '!=', 'in', 'notin', '<', '>');
        if (operator === undefined)
            return (label) => label !== undefined;
        if (operator === '<' || operator === '>') {
            const bound = value();
            if (!/^\d+$/.test(bound))
                refuse(`"${operator}" needs a whole number`);
            const holds = (label) => (operator === '<' ? label < BigInt(bound) : label > BigInt(bound));
            return (label = '') => /^\d+$/.test(label) && holds(BigInt(label));
        }
        const values = operator.endsWith('in') ? list() : [value()];
        const negated = operator === '!=' || operator === 'notin';
        return (label) => (label !== undefined && values.includes(label)) !== negated;
    };
    const term = () => {
        const absent = take('!') !== undefined;
        const key = word() || expected('a label key');
        if (!isKey(key))
            refuse(`"${key}" is not a label key`);
        const holds = absent ? (label) => label === undefined : condition();
        return (object) => holds((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'labels', key));
    };
    const terms = tokens.length === 0 ? [] : [term()];
    while (take(','))
        terms.push(term());
    if (tokens.length > 0)
        expected('an operator or ","');
    return (object) => terms.every((matches) => matches(object));
}
function isKey(key) {
    const slash = key.indexOf('/');
    const prefix = slash < 0 ? [] : key.slice(0, slash).split('.');
    return slash <= 253 && prefix.every((label) => DNS_LABEL.test(label)) && NAME.test(key.slice(slash + 1));
}


/***/ }),

/***/ 85034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ removalOf),
/* harmony export */   q: () => (/* binding */ checkRemovedApis)
/* harmony export */ });
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58096);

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

/***/ 48332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ checkDigest),
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var _charts_render_generated_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34183);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68155);
/* harmony import */ var _kubernetes_live_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24724);
/* harmony import */ var _secrets_by_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49734);
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20373);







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


/***/ }),

/***/ 62590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ dropDuplicates),
/* harmony export */   M: () => (/* binding */ destinationOf)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58096);


/** Equal for manifests that would land on one object. */
function destinationOf({ id, args }) {
    return args.elsewhere ? `${args.connection.join(' ')} ${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id)}` : (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id);
}
/** Of an object that is rendered twice the last wins, as it does when kubectl applies both. */
function dropDuplicates(manifests, warn) {
    const last = new Map(manifests.map((manifest) => [destinationOf(manifest), manifest]));
    return manifests.filter((manifest) => {
        const winner = last.get(destinationOf(manifest)) ?? manifest;
        if (winner === manifest || (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGeneratedName */ .HO)(manifest.object))
            return true;
        const message = `${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .describeId */ .p4)(manifest.id)} is rendered twice, and this one wins`;
        const hint = `The other is at ${(0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(manifest.at)}, in set "${manifest.set}".`;
        warn({ message, at: winner.at, set: winner.set, hint });
        return false;
    });
}


/***/ }),

/***/ 80806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ validate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __webpack_require__(80485);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(58096);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __webpack_require__(11955);
// EXTERNAL MODULE: ./src/kubernetes/selector.ts
var kubernetes_selector = __webpack_require__(98407);
// EXTERNAL MODULE: ./src/secrets/secret-data.ts
var secret_data = __webpack_require__(4014);
// EXTERNAL MODULE: ./src/sources/folder.ts
var folder = __webpack_require__(35992);
// EXTERNAL MODULE: ./src/sources/sops/model.ts
var model = __webpack_require__(55081);
// EXTERNAL MODULE: ./src/templates/hints.ts
var hints = __webpack_require__(30905);
// EXTERNAL MODULE: ./src/core/heap.ts + 1 modules
var heap = __webpack_require__(1877);
// EXTERNAL MODULE: ./src/yaml/documents.ts
var yaml_documents = __webpack_require__(7645);
;// CONCATENATED MODULE: ./src/manifests/checks/memory.ts




// These costs were measured with `validate`. They cover the rendered text, its copy in the objects, and the garbage.
const BYTES_PER_CHARACTER = 3.2;
const BYTES_PER_VALUE = 200;
/** No value is shorter than `1,`. */
const MAX_BYTES_PER_CHARACTER = BYTES_PER_VALUE / 2 + 2 * BYTES_PER_CHARACTER;
/** V8 stores a text with one such character in two bytes for each. */
const WIDE_CHARACTER = /[^\0-\xff]/;
/** `: |`, `- >-` at the end of a line */
const BLOCK_HEADER = /[:-] [|>][-+\d]*$/;
/** Throws if the objects of `files` would not fit the heap `copies` times. */
function checkMemory(files, copies) {
    let room = heap/* HEAP_BYTES */.J / copies;
    if (files.reduce((length, { text }) => length + text.length, 0) * MAX_BYTES_PER_CHARACTER < room)
        return;
    let documents = 0;
    for (const { text, at, set } of files) {
        room -= text.length * BYTES_PER_CHARACTER * (WIDE_CHARACTER.test(text) ? 2 : 1);
        for (const document of documentsOf(text)) {
            // The parser stops at this limit too, and names it.
            if (++documents > limits/* LIMITS */.b.documents)
                return;
            room -= countValues(document, room / BYTES_PER_VALUE) * BYTES_PER_VALUE;
            if (room >= 0)
                continue;
            throw new core_problems/* UserError */.yo([
                { ...(0,heap/* exceedsHeap */.y)('The rendered objects', 'Select fewer sets for one run'), at, set: set.name },
            ]);
        }
    }
}
function* documentsOf(text) {
    try {
        for (const piece of (0,yaml_documents/* splitDocuments */.Z)(text, ''))
            yield piece.text;
    }
    catch (error) {
        // The parser reports this error later.
        (0,core_problems/* rethrowIfBug */.P4)(error);
    }
}
/** An estimate, up to `max`: one for each line outside block scalars, and in JSON one for each comma. */
function countValues(text, max) {
    let count = 0;
    const separator = /^\s*\{/.test(text) ? ',' : '\n';
    let blockIndent = Infinity;
    for (let start = 0, end = text.indexOf(separator); end >= 0 && count <= max; end = text.indexOf(separator, start)) {
        let indent = 0;
        while (text[start + indent] === ' ')
            indent++;
        if (indent <= blockIndent && start + indent < end) {
            count++;
            blockIndent = BLOCK_HEADER.test(text.slice(Math.max(start, end - 6), end)) ? indent : Infinity;
        }
        start = end + 1;
    }
    return count;
}

// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(62590);
// EXTERNAL MODULE: ./src/core/data.ts
var data = __webpack_require__(70455);
// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __webpack_require__(74550);
// EXTERNAL MODULE: ./src/kubernetes/well-formed.ts
var well_formed = __webpack_require__(13848);
// EXTERNAL MODULE: ./src/secrets/excerpts.ts
var excerpts = __webpack_require__(19403);
// EXTERNAL MODULE: ./src/secrets/printed.ts + 1 modules
var printed = __webpack_require__(58737);
// EXTERNAL MODULE: ./src/secrets/secrets.ts + 2 modules
var secrets_secrets = __webpack_require__(20373);
// EXTERNAL MODULE: ./src/templates/model.ts
var templates_model = __webpack_require__(52210);
// EXTERNAL MODULE: ./src/yaml/read.ts + 4 modules
var read = __webpack_require__(4339);
;// CONCATENATED MODULE: ./src/manifests/parse.ts














/** The limit for one file. More faults than these come from a loop, and only repeat them. */
const MAX_FAULTS = 100;
/**
 * The objects of a rendered file, and the faults of the documents that are none. Every rendering becomes objects here:
 * the head's, the base's, a chart's, and those with stand-ins. So a step that changes objects belongs here too.
 */
function parseFile(file, args, settings = {}) {
    const { secrets = new secrets_secrets/* Secrets */.Sb(), earlier = 0 } = settings;
    let documents = 0;
    const manifests = [];
    const problems = [];
    const warnings = [];
    const attempt = (firstLine, work) => {
        const placed = (0,templates_model/* placedIn */.T)(file, firstLine);
        const warn = (problem) => {
            // The hint for a repeated key names a line of the rendered document, which the user does not see.
            const hint = problem.code === 'repeated-key' ? undefined : problem.hint;
            if (warnings.length < MAX_FAULTS)
                warnings.push(placed({ ...problem, hint }));
        };
        try {
            work(warn);
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error).map(placed));
        }
    };
    let secretFields = new Map();
    attempt(1, () => (secretFields = (0,printed/* checkPrintedSecrets */.S)(file, secrets)));
    // Any other message about such a document could quote the parts of a secret that YAML has torn apart.
    const isSkipped = problems.length > 0 ? (0,printed/* printDetector */.o)(file) : () => false;
    attempt(1, () => {
        for (const raw of (0,yaml_documents/* splitDocuments */.Z)(file.text, file.at.file)) {
            if (isSkipped(raw))
                continue;
            if (problems.length >= MAX_FAULTS)
                return;
            const before = manifests.length;
            attempt(raw.line, (warn) => {
                const document = (0,excerpts/* explainingYaml */.p)(raw, file, secrets, () => readDocument(raw, file, warn));
                for (const manifest of manifestsOf(document, { raw, file, args }, secretFields.get(raw.line)))
                    manifests.push(manifest);
            });
            documents += Math.max(1, manifests.length - before);
            if (earlier + documents <= limits/* LIMITS */.b.documents)
                continue;
            const at = { file: file.at.file, line: raw.line };
            throw new core_problems/* UserError */.yo(`The output exceeds the limit of ${limits/* LIMITS */.b.documents} documents`, { at });
        }
    });
    // Both passes over the file report a bad separator.
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    const marked = file.traits
        ? manifests.map((manifest, index) => ({ ...manifest, ...file.traits?.[index] }))
        : manifests;
    return { manifests: marked, problems: [...distinct.values()], warnings, documents };
}
function manifestsOf({ value, lineOf }, { raw, file, args }, secretFields) {
    if (value === null)
        return [];
    return (0,well_formed/* openLists */.iD)(value).map(({ data, path }) => {
        const parsed = (0,well_formed/* checkObject */.gr)((0,json/* toJson */.aB)(data), (field) => ({ file: file.at.file, line: lineOf([...path, ...field]) }));
        const object = (0,kinds/* foldStringData */.DM)(parsed);
        // JSON has escapes that YAML lacks, and an output file is read as YAML.
        const ownText = path.length === 0 && object === parsed && !/^\s*\{/.test(raw.text);
        const id = (0,identity/* idOf */.TH)(object);
        return {
            id: { ...id, namespace: id.namespace ?? args.namespace },
            object,
            text: ownText ? raw.text : `${(0,json/* toJsonText */.jj)(object === parsed ? data : object)}\n`,
            file,
            set: file.set.name,
            args,
            at: (0,templates_model/* inTemplate */.m)(file, raw.line + lineOf(path) - 1),
            locate: locatorFor(parsed, path, raw, file),
            secretFields: secretFields && fieldsBelow(path, secretFields),
        };
    });
}
/** Parsing again is cheaper than keeping every document's tree for the few that the server refuses. */
function locatorFor(object, path, raw, file) {
    return (field) => {
        const line = readDocument(raw, file).lineOf([...path, ...(0,field_paths/* parseServerPath */.Md)(field, object)]);
        return (0,templates_model/* inTemplate */.m)(file, raw.line + line - 1);
    };
}
function readDocument({ text }, file, warn) {
    return (0,read/* readYaml */.gM)(text, { file: file.at.file, warn, onlyDocument: true });
}
/** The secret fields of the item of a list that stands at `path`. */
function fieldsBelow(path, fields) {
    if (path.length === 0)
        return fields;
    const inside = fields.filter((field) => (0,data/* startsWith */.w)(field.path, path));
    return inside.length === 0 ? undefined : inside.map((field) => ({ ...field, path: field.path.slice(path.length) }));
}

// EXTERNAL MODULE: ./src/charts/render/generated-text.ts
var generated_text = __webpack_require__(34183);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/secrets/spans.ts
var secrets_spans = __webpack_require__(43412);
;// CONCATENATED MODULE: ./src/secrets/dependence.ts
// An object is compared with its twin, which was rendered with stand-ins for secrets. What differs depends on a secret.




/** The secret parts of the field at `path`, in which the two differ. */
function dependentFields({ object, twin }, path, secrets) {
    if (path[0] === 'data' && (0,kinds/* isSecret */.$f)(object))
        return [{ path }];
    const [value, other] = [(0,json/* dig */.rO)(object, ...path), (0,json/* dig */.rO)(twin, ...path)];
    // An encrypted boolean may switch a whole block on, and that does not make the block secret.
    if (!isScalar(value) || !isScalar(other))
        return fieldsWithSecretText(value, path, secrets);
    return [{ path, spans: typeof value === 'string' ? changedSpans(value, String(other), secrets) : undefined }];
}
/**
 * Like `dependentFields`, for a twin in which only credentials were replaced: whatever differs is a spelling of one.
 * Those spellings are also masked in messages from now on, as the server may quote them.
 */
function respelledFields(twins, path, secrets) {
    const [value, other] = [(0,json/* dig */.rO)(twins.object, ...path), (0,json/* dig */.rO)(twins.twin, ...path)];
    if (value === undefined)
        return [];
    if (path.length > 0 && (!isScalar(value) || !isScalar(other))) {
        const siblings = Object.keys((0,json/* objectAt */.lJ)(twins.twin, ...path.slice(0, -1)));
        const isRenamed = other === undefined && siblings.some((key) => (0,json/* dig */.rO)(twins.object, ...path.slice(0, -1), key) === undefined);
        if (isRenamed)
            secrets.addRespelling(String(path.at(-1)), secrets_spans/* Reach */.Ex.everywhere);
        return [{ path }];
    }
    const fields = dependentFields(twins, path, secrets);
    for (const [start, end] of fields.flatMap(({ spans = [] }) => spans)) {
        if (typeof value === 'string' && path.length > 0)
            secrets.addRespelling(value.slice(start, end), secrets_spans/* Reach */.Ex.messages);
    }
    return fields;
}
/** Whether the digest's search by text hides all that differs between the two at `path`. */
function isFoundByText({ object, twin }, path, secrets, standIns) {
    const [value, other] = [(0,json/* dig */.rO)(object, ...path), (0,json/* dig */.rO)(twin, ...path)];
    // Quotes and lines come and go with the value that `toYaml` writes.
    const outline = (text) => secrets
        .maskForDigest(text)
        .replace(/["']/g, '')
        .replace(/\*{3}[\s*]*/g, secrets_secrets/* MASK */.v5);
    return isScalar(value) && isScalar(other) && outline(String(value)) === outline(standIns.mask(String(other)));
}
/** The secrets in each line that `other` lacks, or all of that line if they do not explain the difference. */
function changedSpans(text, other, secrets) {
    const otherLines = new Set(other.split('\n'));
    let start = 0;
    return text.split('\n').flatMap((line) => {
        const offset = start;
        start += line.length + 1;
        if (otherLines.has(line))
            return [];
        const found = secrets.find(line, secrets_spans/* Reach */.Ex.fields);
        // Quotes come and go with the value that `toYaml` writes.
        const rest = (0,secrets_spans/* replaceSpans */.Gg)(line, found, '\n').split(/["']?\n["']?/);
        const isExplained = found.length > 0 && rest.every((piece) => other.includes(piece));
        const indentation = line.length - line.trimStart().length;
        const spans = isExplained ? found : line.trim() === '' ? [] : [[indentation, line.length]];
        return spans.map(([from, to]) => [offset + from, offset + to]);
    });
}
/** For a value that has no counterpart in the twin: every field in which a secret's text is found. */
function fieldsWithSecretText(value, path, secrets) {
    if (value === undefined || value === null)
        return [];
    if (typeof value === 'object')
        return (0,json/* childrenOf */.LU)(value).flatMap(([step, inner]) => fieldsWithSecretText(inner, [...path, step], secrets));
    const spans = secrets.find(String(value), secrets_spans/* Reach */.Ex.fields);
    return spans.length === 0 ? [] : [{ path, spans }];
}
function isScalar(value) {
    return value !== undefined && (typeof value !== 'object' || value === null);
}

;// CONCATENATED MODULE: ./src/manifests/twins.ts











/** The manifests, with the fields marked that depend on the values which were varied. */
function markDependence(manifests, { sops, otherVars, charts }, secrets) {
    const withOtherVars = otherVars && twinsIn(otherVars, manifests);
    const [first, second] = sops?.renderings.map(({ files }) => twinsIn(files, manifests)) ?? [];
    const chartFiles = [...charts.values()].flatMap(({ files }) => files);
    const disguised = twinsIn(chartFiles, manifests);
    const withStandIns = [...(first?.values() ?? [])].flatMap((twin) => (twin ? [twin.object] : []));
    if (sops)
        (0,secret_data/* learnSecretData */.pM)(withStandIns, sops.secrets);
    return manifests.map((manifest) => {
        let marked = withOtherVars
            ? withFields(manifest, secretFieldsOf(manifest, withOtherVars.get(manifest), secrets))
            : manifest;
        if (sops)
            marked = markEncrypted(marked, [first?.get(manifest), second?.get(manifest)], sops, secrets);
        const { disguise } = charts.get(manifest.file.set) ?? {};
        const original = (sops?.sets.has(manifest.file.set) && first?.get(manifest)) || manifest;
        return disguise ? markRespelled(marked, [original, disguised.get(manifest)], disguise, secrets) : marked;
    });
}
function twinsIn(files, manifests) {
    const bySet = (0,collections/* groupBy */.$)(files, ({ set }) => set);
    const twins = new Map();
    for (const [file, own] of (0,collections/* groupBy */.$)(manifests, (manifest) => manifest.file)) {
        const twin = bySet.get(file.set)?.find(({ name, at }) => name === file.name && at.file === file.at.file);
        const parsed = twin && own[0] && (twin.text === file.text ? own : parseFile({ ...twin, prints: [] }, own[0].args).manifests);
        const byId = (0,collections/* groupBy */.$)(parsed ?? [], ({ id }) => (0,identity/* keyOf */.TN)(id));
        const ids = new Set(own.map(({ id }) => (0,identity/* keyOf */.TN)(id)));
        // An object whose name is made of a secret has another name there.
        const renamed = (parsed ?? []).filter(({ id }) => !ids.has((0,identity/* keyOf */.TN)(id)));
        for (const manifest of own)
            twins.set(manifest, byId.get((0,identity/* keyOf */.TN)(manifest.id))?.shift() ?? renamed.shift());
    }
    return twins;
}
function markEncrypted(manifest, twins, sops, secrets) {
    const { object, file } = manifest;
    const { ciphertext, isDecrypted } = sops.sets.get(file.set) ?? {};
    if (ciphertext === undefined)
        return { ...manifest, forDigest: { object, secrets: sops.secrets } };
    const [first, second] = twins.map((twin) => twin?.object);
    const dependent = first && second && isSameObject(first, second) ? differences(manifest, first, second) : [[]];
    const undecrypted = isDecrypted || dependent.length === 0 ? undefined : dependent;
    const forDigest = first
        ? { object: withoutPlaintext(manifest, [first, second], dependent, secrets), secrets: sops.secrets, ciphertext }
        : { object, secrets, ciphertext };
    // A plan copies the live values into these maps and lists, and we know none of them, so each is hidden whole.
    const unknown = (undecrypted ?? []).filter((path) => path.length > 0 && !isScalar((0,json/* dig */.rO)(object, ...path)));
    const fields = [
        ...twins.flatMap((twin) => secretFieldsOf(manifest, twin, secrets)),
        ...unknown.map((path) => ({ path })),
    ];
    return withFields({ ...manifest, forDigest, undecrypted }, fields);
}
/** A chart's functions may give a secret any spelling. `twin` differs from `original` only by the disguise. */
function markRespelled(manifest, [original, twin], { standIns, keepsShape }, secrets) {
    const { object, generatedTexts = [], forDigest = { object, secrets } } = manifest;
    const paths = differences(manifest, original.object, twin?.object);
    const mixed = (original.generatedTexts ?? [])
        .filter((text) => (0,generated_text/* hasWordsBeyond */.lH)(text, twin?.generatedTexts, (line) => secrets.mask(line)))
        .map(({ path }) => path);
    const escapesSearch = (path) => path.length > 0 &&
        !(path[0] === 'data' && (0,kinds/* isSecret */.$f)(object)) &&
        !isFoundByText({ object: original.object, twin: twin?.object }, path, forDigest.secrets, standIns);
    const standInAt = (path) => (keepsShape ? secrets_secrets/* MASK */.v5 : (0,json/* dig */.rO)(twin?.object, ...path));
    const hidden = {
        ...forDigest,
        object: paths
            .filter(escapesSearch)
            .reduce((rest, path) => (0,json/* replaceAt */._D)(rest, path, standInAt(path)), forDigest.object),
        generatedTexts: generatedTexts.filter((text) => !mixed.some((path) => (0,data/* startsWith */.w)(text.path, path))),
    };
    const fields = paths.flatMap((path) => respelledFields({ object, twin: twin?.object }, path, secrets));
    return withFields({ ...manifest, forDigest: hidden }, [...fields, ...mixed.map((path) => ({ path }))]);
}
function withFields(manifest, fields) {
    return fields.length === 0 ? manifest : { ...manifest, secretFields: [...(manifest.secretFields ?? []), ...fields] };
}
function isSameObject(one, other) {
    return (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(one)) === (0,identity/* keyOf */.TN)((0,identity/* idOf */.TH)(other)) && one.apiVersion === other.apiVersion;
}
/** The paths at which two renderings differ, without the fields that a chart generates, which always do. */
function differences({ generated = [] }, one, other) {
    if (one === other)
        return [];
    return (0,json/* differingPaths */.Zk)(one, other).filter((path) => !generated.some((each) => (0,data/* startsWith */.w)(path, each)));
}
/** The object for the digest. It is the same with and without the key, unless a template branches on plaintext. */
function withoutPlaintext(manifest, [first, second], dependent, secrets) {
    if (dependent[0]?.length === 0)
        return first;
    const unforeseen = differences(manifest, manifest.object, first)
        .filter((path) => !dependent.some((each) => (0,data/* startsWith */.w)(path, each)))
        .map((path) => [path, secrets.maskForDigest((0,json/* canonical */.$N)((0,json/* dig */.rO)(manifest.object, ...path)))]);
    // The two together cover both branches of a condition on an encrypted boolean.
    const foreseen = dependent.map((path) => [path, [(0,json/* dig */.rO)(first, ...path) ?? null, (0,json/* dig */.rO)(second, ...path) ?? null]]);
    return [...foreseen, ...unforeseen].reduce((object, [path, value]) => (0,json/* replaceAt */._D)(object, path, value), first);
}
function secretFieldsOf(manifest, other, secrets) {
    const twins = { object: manifest.object, twin: other?.object };
    const fields = differences(manifest, twins.object, twins.twin).flatMap((path) => dependentFields(twins, path, secrets));
    return manifest.file.wasEncrypted ? fields.filter(({ path }) => !(0,model/* namesAnObject */.zK)(path)) : fields;
}

;// CONCATENATED MODULE: ./src/manifests/validate.ts
















/** A diff holds each object as it is rendered, as it was before, and in the report. */
const COPIES_IN_A_DIFF = 2.5;
/** From rendered text to Kubernetes objects. Throws the faults of rendering together with its own. */
function validate(rendered, options, { warn, secrets }) {
    checkMemory(rendered.files, (0,commands/* commandNeeds */.jq)({ command: options.command }).cluster ? COPIES_IN_A_DIFF : 1);
    const parsed = [];
    let documents = 0;
    for (const file of rendered.files) {
        const args = rendered.args.get(file.set);
        if (args === undefined || documents > limits/* LIMITS */.b.documents)
            continue;
        parsed.push(parseFile(file, args, { secrets, earlier: documents }));
        documents += parsed.at(-1)?.documents ?? 0;
    }
    const read = parsed.flatMap(({ manifests }) => manifests);
    const all = rendered.variations ? markDependence(read, rendered.variations, secrets) : read;
    (0,secret_data/* learnRenderedSecrets */.$L)(all, secrets);
    for (const warning of parsed.flatMap(({ warnings }) => warnings))
        warn(warning);
    (0,core_problems/* throwIfAny */.MI)([...rendered.problems, ...parsed.flatMap(({ problems }) => problems).map(withFileNameHint)]);
    const matches = (0,kubernetes_selector/* parseSelector */.P)(options.selector ?? '');
    const isSelected = ({ object }) => matches(object);
    const ofSets = selectorsInArgs(rendered);
    const manifests = (0,duplicates/* dropDuplicates */.G)(all.filter((each) => isSelected(each) && (ofSets.get(each.file.set)?.(each.object) ?? true)), warn);
    if (manifests.length === 0 && options.selector) {
        throw new core_problems/* UserError */.yo(`The selector "${options.selector}" matches none of the ${all.length} rendered objects`);
    }
    if (manifests.length === 0)
        warn({ message: 'The selected sets render no objects', at: rendered.cluster.at });
    refuseEncrypted(findStillEncrypted(manifests, rendered.cluster.sops), options, warn);
    return { all, isSelected, manifests };
}
/** An encrypted object is an error only on its way to a cluster: some repositories render them for Flux to open. */
function refuseEncrypted(problems, options, warn) {
    const { checks, cluster } = (0,commands/* commandNeeds */.jq)(options);
    if (problems[0] === undefined || options.commitCopy !== undefined || !checks)
        return;
    if (cluster)
        throw new core_problems/* UserError */.yo(problems);
    warn({ ...problems[0], severity: 'notice' });
}
/** Adds a hint where a Chart.yaml, a kustomization.yaml or a values.yaml was taken for a manifest. */
function withFileNameHint(problem) {
    const name = external_node_path_.posix.basename(problem.at?.file ?? '');
    const hint = (0,folder/* packageHint */._p)(name) ?? (problem.code === 'not-an-object' ? (0,hints/* valuesFileHint */.WK)(name) : undefined);
    return hint === undefined ? problem : { ...problem, hint };
}
function selectorsInArgs({ args }) {
    const selectors = new Map();
    for (const [set, { selector }] of args) {
        try {
            if (selector !== undefined)
                selectors.set(set, (0,kubernetes_selector/* parseSelector */.P)(selector));
        }
        catch (error) {
            throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error, { at: set.at, set: set.name }));
        }
    }
    return selectors;
}
/** A whole SOPS file, which some program in the cluster may open: it has `sops:`, `"sops":` or `sops_mac=`. */
const HAS_METADATA = /sops(?:"?:|_mac|\])/;
/** A problem for each object that holds SOPS's ciphertext where the cluster expects a value. */
function findStillEncrypted(manifests, decrypts) {
    return manifests.filter(isEncrypted).map(({ id, at, set }) => ({
        message: `${(0,identity/* describeId */.p4)(id)} is still encrypted with SOPS, so it cannot be applied`,
        at,
        set,
        hint: decrypts
            ? 'Only whole files are decrypted, as SOPS wrote them: imports, default files, manifests and values files.'
            : 'Add "sops: true" to the cluster file to decrypt it.',
    }));
}
function isEncrypted({ object, text }) {
    const data = (0,kinds/* isSecret */.$f)(object) ? Object.values((0,json/* objectAt */.lJ)(object, 'data')) : [];
    const decoded = data.map((encoded) => Buffer.from(String(encoded), 'base64').toString());
    if (![text, ...decoded].some((each) => each.includes(model/* CIPHER_START */.dc)))
        return false;
    if ((0,model/* isDecryptedInCluster */.Q2)(object.apiVersion, object.kind))
        return false;
    if ((0,json/* textAt */.$6)(object, 'sops', 'mac') !== undefined)
        return true;
    return [...(0,json/* textsIn */.Ej)(object), ...decoded].some((each) => each.includes(model/* CIPHER_START */.dc) && !HAS_METADATA.test(each));
}


/***/ }),

/***/ 4014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ learnRenderedSecrets),
/* harmony export */   hK: () => (/* binding */ holdsSecret),
/* harmony export */   mQ: () => (/* binding */ textHoldsSecret),
/* harmony export */   pM: () => (/* binding */ learnSecretData)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58096);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11955);
/* harmony import */ var _ordinary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32747);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43412);






/** Shorter data ("true", "5432", "admin") is hidden in its Secret alone: elsewhere the same text is chance. */
const MIN_DATA_LENGTH = 6;
/** `postgres`, `shop-db` */
const PLAIN_WORD = /^[a-z]+(-[a-z]+)*$/;
/** `  - name: ` */
const KEY = /^[ -]*[\w./-]+: /gm;
/** ` # the rest of a line` */
const COMMENT = /(?:^|\s)#.*/gm;
/** Learns what is secret about the rendered objects. After it, the texts that the digest masks are settled. */
function learnRenderedSecrets(manifests, secrets) {
    for (const { object, secretFields = [] } of manifests)
        secrets.fields.add(object, secretFields);
    const objects = manifests.map(({ object }) => object);
    addSecretData(objects, secrets);
    secrets.reindex();
}
/** Learns the secrets of live objects. The server may quote an old secret value when it refuses a change. */
function learnSecretData(objects, secrets) {
    for (const object of objects)
        learnOldValues(object, secrets.fields.of(object), secrets);
    addSecretData(objects, secrets);
}
/** Makes the data of the Secrets among `objects` secret wherever else it stands. */
function addSecretData(objects, secrets) {
    const holders = objects.filter(_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecret */ .$f).map(_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .foldStringData */ .DM);
    if (holders.length === 0)
        return;
    // A user or database called "postgres" must not hide the StatefulSet of that name.
    const ids = objects.map(_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .idOf */ .TH);
    const namespaces = new Set(ids.map(({ namespace }) => namespace));
    const names = `-${[...new Set(ids.map(({ name }) => name)), ...namespaces].join('-')}-`;
    const isName = (value) => namespaces.has(value) || (value.length < 64 && PLAIN_WORD.test(value) && names.includes(`-${value}-`));
    for (const [key, encoded] of holders.flatMap((secret) => Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)(secret, 'data')))) {
        if (typeof encoded !== 'string')
            continue;
        const value = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)(Buffer.from(encoded, 'base64'));
        if (value.length < MIN_DATA_LENGTH || (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isPublicSetting */ .oH)(key, value.trim()) || isName(value.trim()))
            continue;
        const reach = (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isOrdinaryEntry */ .n$)(key, value.trim()) ? _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.messages : _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere;
        secrets.add(value, { reach, parts: 'credentials' });
        // The entry as it is written may be wrapped, or plain text that was never encoded.
        secrets.add(encoded, { reach, parts: 'credentials' });
    }
}
function learnOldValues(value, fields, secrets) {
    if (fields === undefined)
        return;
    for (const [step, inner] of (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .childrenOf */ .LU)(value))
        learnOldValues(inner, fields.child(step, inner), secrets);
    if (typeof value === 'string' && fields.isSecret && fields.spansOf(value) === undefined) {
        if (!(0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isTrivial */ .Cn)(value.trim()))
            secrets.add(value, { reach: _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.messages, parts: 'credentials' });
    }
}
function holdsSecret({ object, text, secretFields }, secrets) {
    if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecret */ .$f)(object) || secretFields !== undefined)
        return true;
    for (const each of (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textsIn */ .Ej)(object))
        if (secrets.holds(each, _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere))
            return true;
    return textHoldsSecret(text, secrets);
}
/** Searches the text as it was rendered, since parsing loses comments and repeated keys. */
function textHoldsSecret(text, secrets) {
    // Keys are cut out first. Otherwise a line of some Secret's config file, such as "namespace: shop", would be found in
    // every object.
    if (secrets.holds(text.replace(KEY, ''), _spans_js__WEBPACK_IMPORTED_MODULE_3__/* .Reach */ .Ex.everywhere))
        return true;
    return (text.match(COMMENT) ?? []).some((comment) => secrets.holds(comment));
}


/***/ })

};
