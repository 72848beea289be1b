export const id = 513;
export const ids = [513];
export const modules = {

/***/ 2513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  functions: () => (/* binding */ functions)
});

// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var value = __webpack_require__(2231);
;// CONCATENATED MODULE: ./src/templates/values/version.ts


/** `1.2`, `v1.2.3-rc.1+build5` */
const VERSION = /^(v?)(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-([\w.-]+))?(?:\+([\w.-]+))?$/;
const MAX_VERSION_LENGTH = 1024;
const UINT64_END = 2n ** 64n;
/** A semantic version. The minor and the patch number may be left out, and a "v" may lead. */
class Version extends value/* GoValue */.Cs {
    parts;
    original;
    type;
    kind;
    /** Only a version that was read has an `original`. Go holds that one by pointer, and computed ones by value. */
    constructor(parts, original) {
        super();
        this.parts = parts;
        this.original = original;
        this.type = original === undefined ? 'semver.Version' : '*semver.Version';
        this.kind = original === undefined ? 'struct' : 'ptr';
    }
    static parse(text) {
        const match = text.length > MAX_VERSION_LENGTH ? null : VERSION.exec(text);
        if (match === null)
            return undefined;
        const [, prefix = '', major = 0, minor = 0, patch = 0, prerelease = '', metadata = ''] = match;
        const numbers = [BigInt(major), BigInt(minor), BigInt(patch)];
        const valid = numbers.every((number) => number < UINT64_END) && isPrerelease(prerelease) && isLabel(metadata);
        return valid ? new Version({ prefix, numbers, prerelease, metadata }, text) : undefined;
    }
    /** Compares by semver precedence: -1, 0 or 1. */
    compare(other) {
        return this.compareNumbers(other, 3) || comparePrereleases(this.parts.prerelease, other.parts.prerelease);
    }
    /** Compares only the first `count` of major, minor and patch. */
    compareNumbers(other, count) {
        const orders = this.parts.numbers.map((number, index) => order(number, other.parts.numbers[index] ?? 0n));
        return orders.slice(0, count).find((sign) => sign !== 0) ?? 0;
    }
    toString() {
        const { numbers, prerelease, metadata } = this.parts;
        return numbers.join('.') + (prerelease && `-${prerelease}`) + (metadata && `+${metadata}`);
    }
    toData() {
        return this.toString();
    }
    members() {
        const { prefix, numbers, prerelease, metadata } = this.parts;
        const [major, minor, patch] = numbers;
        const release = (...next) => new Version({ prefix, numbers: next, prerelease: '', metadata: '' });
        const comparison = (result) => (0,calls/* method */.EJ)(['any'], (other) => {
            if (!(other instanceof Version))
                throw (0,calls/* wrongArgument */.vD)(0, 'a version', other, 'Make one with "semver".');
            return result(this.compare(other));
        });
        const setter = (part, isValid) => (0,calls/* method */.EJ)(['string'], (label) => {
            if (label.length > MAX_VERSION_LENGTH || !isValid(label))
                throw new calls/* CallError */.RA(`argument 1 is not valid as ${part}`);
            return new Version({ ...this.parts, [part]: label });
        });
        return {
            Major: (0,calls/* field */.ZZ)(() => new value/* SizedInteger */.G5(major, 'uint64')),
            Minor: (0,calls/* field */.ZZ)(() => new value/* SizedInteger */.G5(minor, 'uint64')),
            Patch: (0,calls/* field */.ZZ)(() => new value/* SizedInteger */.G5(patch, 'uint64')),
            Prerelease: (0,calls/* field */.ZZ)(() => prerelease),
            Metadata: (0,calls/* field */.ZZ)(() => metadata),
            Original: (0,calls/* field */.ZZ)(() => this.original ?? prefix + this.toString()),
            String: (0,calls/* field */.ZZ)(() => this.toString()),
            IncMajor: (0,calls/* field */.ZZ)(() => release(major + 1n, 0n, 0n)),
            IncMinor: (0,calls/* field */.ZZ)(() => release(major, minor + 1n, 0n)),
            IncPatch: (0,calls/* field */.ZZ)(() => release(major, minor, prerelease === '' ? patch + 1n : patch)),
            SetPrerelease: setter('prerelease', isPrerelease),
            SetMetadata: setter('metadata', isLabel),
            Compare: comparison((sign) => BigInt(sign)),
            Equal: comparison((sign) => sign === 0),
            LessThan: comparison((sign) => sign < 0),
            GreaterThan: comparison((sign) => sign > 0),
        };
    }
}
function isLabel(text) {
    return text === '' || text.split('.').every((part) => /^[0-9A-Za-z-]+$/.test(part));
}
function isPrerelease(text) {
    return isLabel(text) && !/(^|\.)0\d+(\.|$)/.test(text);
}
function order(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
function comparePrereleases(a, b) {
    // A release comes after its prereleases.
    if (a === '' || b === '')
        return order(a === '', b === '');
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, part] of left.entries()) {
        const other = right[index];
        if (other === undefined)
            return 1;
        if (part === other)
            continue;
        const [isNumber, otherIsNumber] = [/^\d+$/.test(part), /^\d+$/.test(other)];
        if (isNumber !== otherIsNumber)
            return isNumber ? -1 : 1;
        return isNumber ? order(BigInt(part), BigInt(other)) : order(part, other);
    }
    return order(left.length, right.length);
}

// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __webpack_require__(6926);
;// CONCATENATED MODULE: ./src/templates/functions/versions.ts



const LABEL = '[0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*';
const BOUND = `v?[\\dxX*]+(?:\\.[\\dxX*]+){0,2}(?:-${LABEL})?(?:\\+${LABEL})?`;
const HYPHEN_RANGE = new RegExp(`(${BOUND})\\s+-\\s+(${BOUND})`, 'g');
const COMPARISON = new RegExp(`\\s*(!=|[<>]=?|=[<>]?|~>?|\\^|)\\s*(${BOUND})(?:\\s*,(?=\\s*\\S)|\\s+|$)`, 'gy');
const MAX_CONSTRAINT_LENGTH = 1024;
const STEPS_PER_VERSION = 10;
const atLeast = (version, bound) => version.compare(bound.version) >= 0;
const atMost = (version, bound) => bound.given === 3
    ? version.compare(bound.version) <= 0
    : version.compareNumbers(bound.version, bound.given === 1 ? 1 : 2) <= 0;
const startingWith = (version, bound, count) => atLeast(version, bound) && version.compareNumbers(bound.version, count) === 0;
const tilde = (version, bound) => {
    const isAny = bound.given % 3 === 0 && bound.version.parts.numbers.every((number) => number === 0n);
    return startingWith(version, bound, isAny ? 0 : Math.min(bound.given, 2));
};
const equal = (version, bound) => (bound.given < 3 ? tilde(version, bound) : version.compare(bound.version) === 0);
const OPERATORS = {
    '': equal,
    '=': equal,
    '!=': (version, { version: other, given }) => {
        if (given % 3 === 0)
            return version.compare(other) !== 0;
        if (version.compareNumbers(other, given) !== 0)
            return true;
        return given === 2 && comparePrereleases(version.parts.prerelease, other.parts.prerelease) !== 0;
    },
    '>': (version, { version: other, given }) => (given % 3 === 0 ? version.compare(other) : version.compareNumbers(other, given)) > 0,
    '<': (version, bound) => !atLeast(version, bound),
    '>=': atLeast,
    '=>': atLeast,
    '<=': atMost,
    '=<': atMost,
    '~': tilde,
    '~>': tilde,
    '^': (version, bound) => {
        const firstNotZero = bound.version.parts.numbers.findIndex((number) => number > 0n);
        return startingWith(version, bound, firstNotZero >= 0 ? firstNotZero + 1 : bound.given || 3);
    },
};
const functions = {
    semver: (0,functions_define/* deriving */.fn)(['string'], (text, { budget }) => {
        budget.step(STEPS_PER_VERSION);
        return versionOf(text, 1);
    }),
    semverCompare: (0,functions_define/* plain */.pj)(['string', 'string'], (constraint, text, { budget }) => {
        if (constraint.length > MAX_CONSTRAINT_LENGTH)
            throw invalidConstraint();
        budget.step(STEPS_PER_VERSION + constraint.length * 2 + constraint.length ** 2 / 100);
        const alternatives = constraint.replace(HYPHEN_RANGE, '>=$1 <=$2').split('||').map(readComparisons);
        const version = versionOf(text, 2);
        return alternatives.some((tests) => tests.every((test) => test(version)));
    }),
};
function versionOf(text, argument) {
    const version = Version.parse(text);
    if (version !== undefined)
        return version;
    throw new calls/* CallError */.RA(`argument ${argument} is not a semantic version`, {
        hint: 'One looks like "1.2.3" or "v1.2-rc.1".',
    });
}
function invalidConstraint() {
    return new calls/* CallError */.RA('argument 1 is not a version constraint', {
        hint: 'One looks like ">=1.2, <2" or "^1.2 || 2.x".',
    });
}
function readComparisons(text) {
    const comparisons = [...text.matchAll(COMPARISON)];
    if (text === '' || comparisons.map(([whole]) => whole).join('') !== text)
        throw invalidConstraint();
    return comparisons.map(([, operator = '', spelling = '']) => {
        const bound = readBound(spelling);
        // A prerelease meets only a comparison that names one, or that excludes one exact version.
        const takesPrereleases = bound.version.parts.prerelease !== '' || (operator === '!=' && bound.given === 3);
        return (version) => (takesPrereleases || version.parts.prerelease === '') && OPERATORS[operator]?.(version, bound) === true;
    });
}
function readBound(text) {
    const [, numbers = '', labels = ''] = /^v?([^-+]*)(.*)$/.exec(text) ?? [];
    const parts = numbers.split('.');
    const wildcard = parts.findIndex((part) => /^[xX*]$/.test(part));
    const given = wildcard < 0 ? parts.length : wildcard;
    const version = Version.parse((parts.slice(0, given).join('.') || '0') + labels);
    if (version === undefined)
        throw invalidConstraint();
    return { version, given };
}


/***/ })

};
