export const id = 807;
export const ids = [807];
export const modules = {

/***/ 3807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cel: () => (/* binding */ Cel)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _marcbachmann_cel_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7337);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8155);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8697);
// Runs CEL expressions on objects, within a time limit. Only a cluster file with a `ready` rule loads this module.





/** The limits of one evaluation, and of all slow ones together. Without the second, each object could use the first. */
const LIMITS = { onceMs: 2000, totalMs: 20_000 };
const RESTRICTED_LIMITS = { onceMs: 250, totalMs: 2000 };
/** An ordinary evaluation takes far less, so that a long wait for many objects never adds up to the limit. */
const FREE_MS = 20;
/** A timer costs a thread for each evaluation. Outside restricted mode, only loops and patterns are worth that. */
const MAY_RUN_LONG = /\b(all|exists|exists_one|map|filter|bind|matches)\s*\(/;
const MISSING_FIELD_CODES = ['no_such_key', 'unknown_variable', 'index_out_of_bounds'];
const HAS_HINT = 'has() takes a path of fields only. After an index or a call, write list[0].?field.hasValue().';
class Cel {
    environment = new _marcbachmann_cel_js__WEBPACK_IMPORTED_MODULE_1__/* .Environment */ .OH({
        unlistedVariablesAreDyn: true,
        enableOptionalTypes: true,
        homogeneousAggregateLiterals: false,
    });
    // The library does not bound its cost, and only node:vm can interrupt a loop or a regular expression.
    script = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()');
    context = (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)();
    limits;
    spentMs = 0;
    constructor({ restricted }) {
        this.limits = restricted ? RESTRICTED_LIMITS : LIMITS;
    }
    /** `label` names the expression in the error for one that does not parse, or that calls an unknown function. */
    compile(text, label) {
        const { error } = this.environment.check(text);
        if (error !== undefined) {
            const hint = error.summary?.startsWith('has()') ? HAS_HINT : undefined;
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${label} is not valid CEL: ${summaryOf(error)}`, { hint });
        }
        const expression = this.environment.parse(text);
        const isTimed = this.limits === RESTRICTED_LIMITS || MAY_RUN_LONG.test(text);
        // A wait asks about the same state of an object many times.
        const results = new WeakMap();
        return (object) => {
            const result = results.get(object) ?? this.bounded(() => evaluate(expression, variablesOf(object, text)), isTimed);
            if ('value' in result)
                results.set(object, result);
            return result;
        };
    }
    bounded(work, isTimed) {
        const { onceMs, totalMs } = this.limits;
        if (this.spentMs > totalMs) {
            return { fault: `is not run: the rules have passed their time limit of ${totalMs / 1000} s`, isFinal: true };
        }
        const start = process.cpuUsage();
        try {
            if (!isTimed)
                return work();
            this.context.work = work;
            return this.script.runInContext(this.context, { timeout: onceMs });
        }
        catch (error) {
            const isTimeout = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
            return { fault: isTimeout ? `passes the time limit of ${onceMs} ms` : `cannot be evaluated: ${summaryOf(error)}` };
        }
        finally {
            // Processor time, so that a busy machine does not fail a deploy.
            const { user, system } = process.cpuUsage(start);
            this.spentMs += Math.max(0, (user + system) / 1000 - FREE_MS);
        }
    }
}
function evaluate(expression, variables) {
    try {
        const value = expression(variables);
        // The value is not quoted, since it may come from a Secret.
        return typeof value === 'boolean' ? { value } : { fault: `gives ${typeNameOf(value)}, not a boolean` };
    }
    catch (error) {
        if (!(error instanceof _marcbachmann_cel_js__WEBPACK_IMPORTED_MODULE_1__/* .EvaluationError */ .ZN) || !MISSING_FIELD_CODES.includes(error.code))
            throw error;
        return { value: false, missing: error.summary };
    }
}
/** The variables are the object's top-level keys. A large `spec` is converted only if the expression names it. */
function variablesOf(object, text) {
    // An empty status counts as missing, or `status.?conditions.orValue([]).all(…)` would call a new object ready.
    const named = Object.entries(object).filter(([key]) => text.includes(key) && (key !== 'status' || (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStatus */ .Ro)(object)));
    return new Map(named.map(([key, value]) => [key, toCel(value)]));
}
/** The library takes a `bigint` for an int. Maps keep a key such as `constructor` from meaning anything else. */
function toCel(value) {
    if (Array.isArray(value))
        return value.map(toCel);
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value))
        return new Map(Object.entries(value).map(([key, field]) => [key, toCel(field)]));
    return typeof value === 'number' && Number.isSafeInteger(value) ? BigInt(value) : value;
}
function typeNameOf(value) {
    if (value === null)
        return 'null';
    if (Array.isArray(value))
        return 'a list';
    if (value instanceof Map)
        return 'a map';
    if (typeof value === 'string')
        return 'text';
    return typeof value === 'number' || typeof value === 'bigint' ? 'a number' : 'another type';
}
/** The library's `message` goes on with a drawing of the place, over several lines. */
function summaryOf(error) {
    const { summary, message } = error;
    return summary ?? message;
}


/***/ })

};
