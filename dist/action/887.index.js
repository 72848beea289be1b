export const id = 887;
export const ids = [887];
export const modules = {

/***/ 34887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findBase: () => (/* binding */ findBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(46530);
// EXTERNAL MODULE: ./src/github/event.ts + 1 modules
var github_event = __webpack_require__(57612);
// EXTERNAL MODULE: ./src/sources/git/origin.ts
var git_origin = __webpack_require__(23163);
// EXTERNAL MODULE: ./src/sources/git/revision.ts
var revision = __webpack_require__(83292);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/sources/ancestry.ts
var ancestry = __webpack_require__(35373);
// EXTERNAL MODULE: ./src/sources/git/checkout.ts
var checkout = __webpack_require__(91229);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 5 modules
var exec = __webpack_require__(22876);
// EXTERNAL MODULE: ./src/core/programs.ts
var programs = __webpack_require__(96894);
;// CONCATENATED MODULE: ./src/action/exec.ts



/**
 * Runs a program through the toolkit, and names the command in the runner's debug log. The toolkit cannot stop a
 * child, so this is for commands that end by themselves.
 */
async function execInJob(program, args, { env, cwd }) {
    if (core.isDebug())
        core.debug([program, ...args].join(' '));
    const variables = Object.entries((0,programs/* childEnvironment */.Q)(env)).map(([name, value]) => [name, value ?? '']);
    const settings = { cwd, env: Object.fromEntries(variables), silent: true, ignoreReturnCode: true };
    // The toolkit splits an unquoted path at its spaces.
    const { exitCode, stdout, stderr } = await (0,exec/* getExecOutput */.H)(`"${(0,programs/* findProgram */.K)(program, env)}"`, [...args], settings);
    return { status: exitCode, timedOut: false, stdout, stderr };
}

;// CONCATENATED MODULE: ./src/action/job-checkout.ts





/** How many more commits to fetch at each try for the point where two histories meet. */
const DEEPENINGS = [50, 1000];
async function openCheckout(options, token) {
    const { env } = options;
    const git = (0,checkout.checkoutOf)(options)?.with({ launch: execInJob });
    const result = await git?.attempt(['rev-parse', '--verify', 'HEAD']);
    if (git === undefined || !result?.ok) {
        const reason = result ? `: ${result.reason}` : '';
        throw new problems/* UserError */.yo(`Cannot compare with the base commit without a git checkout${reason}`, {
            hint: 'Run actions/checkout first (in a container, after installing git), or give "kubeconfig" to compare with the cluster.',
        });
    }
    const head = result.stdout.trim();
    const [parents, name] = await Promise.all([(0,ancestry/* parentsOf */.fY)(git, head), (0,checkout.repositoryName)(git)]);
    const isOwn = head === env.GITHUB_SHA || name === env.GITHUB_REPOSITORY?.toLowerCase();
    const origin = new git_origin/* Origin */.$(git, { env, githubToken: token });
    return { git, origin, head, parents, otherRepository: isOwn ? undefined : name };
}
/** Fetches a base commit if the checkout lacks it. */
async function requireBase({ origin }, commit) {
    const reason = await origin.obtain(commit);
    if (reason === undefined)
        return;
    throw new problems/* UserError */.yo(`Cannot fetch the base commit ${commit.slice(0, 7)}: ${reason}`, {
        hint: 'The job needs the permission "contents: read". With "fetch-depth: 0", actions/checkout brings every commit.',
    });
}
/** The newest commit that the head and `other` have in common. A shallow clone is deepened to find it. */
async function findMergeBase({ git, origin, head }, other) {
    for (const count of [0, ...DEEPENINGS]) {
        if (count > 0 && !(await origin.deepen([head, other], count)))
            break;
        const found = await git.ask(['merge-base', head, other]);
        if (found !== undefined)
            return found;
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/retry.ts
var retry = __webpack_require__(27253);
// EXTERNAL MODULE: ./src/github/error.ts
var github_error = __webpack_require__(96661);
// EXTERNAL MODULE: ./src/sources/git/git.ts
var git = __webpack_require__(90753);
;// CONCATENATED MODULE: ./src/action/pull-request.ts






/** A whole commit id from an event. Anything else must not reach git's command line. */
function commitAt(payload, ...path) {
    const text = (0,json/* textAt */.$6)(payload, ...path) ?? '';
    return git/* COMMIT_ID */.G.test(text) && text !== revision/* NO_COMMIT */.U ? text : undefined;
}
/** Undefined when the event is about none. `issue_comment` names neither commit, and a fork's `workflow_run` no base. */
function pullRequestIn(payload, { env }) {
    const { name, pullRequest: number, head, headLabel } = (0,github_event/* readEvent */.j)(env);
    if (name === 'merge_group')
        return undefined;
    const own = (0,json/* dig */.rO)(payload, 'pull_request');
    const pull = own ?? (0,json/* listAt */.gT)(payload, 'workflow_run', 'pull_requests').find((each) => (0,json/* numberAt */.tk)(each, 'number') === number);
    if ((number ?? head ?? headLabel) === undefined || (own !== undefined && head === undefined))
        return undefined;
    const ids = { head: head ?? null, base: (0,json/* textAt */.$6)(pull, 'base', 'sha') ?? null };
    return { number, head: commitAt(ids, 'head'), base: commitAt(ids, 'base'), isMerged: (0,json/* dig */.rO)(own, 'merged') === true };
}
/** Fills in from GitHub's API what the event left out. What GitHub does not tell stays unknown. */
async function withDetailsFromApi(pull, { env }, token) {
    if (pull.head !== undefined && pull.base !== undefined)
        return pull;
    try {
        const found = await (0,retry/* withRetries */.LH)(() => askGithub((0,github_event/* readEvent */.j)(env), token), github_error/* BRIEF_RETRIES */.EC);
        const [head, base] = [pull.head ?? commitAt(found, 'head'), pull.base ?? commitAt(found, 'base')];
        return { ...pull, number: pull.number ?? (0,json/* numberAt */.tk)(found, 'number'), head, base };
    }
    catch (error) {
        if (error instanceof github_error/* GithubError */.E1)
            return pull;
        throw error;
    }
}
async function askGithub(event, token) {
    const { apiUrl, repository, pullRequest, head, headLabel } = event;
    if (repository === undefined || token === '')
        return null;
    const { GithubApi } = await Promise.all(/* import() */[__webpack_require__.e(351), __webpack_require__.e(943)]).then(__webpack_require__.bind(__webpack_require__, 28943));
    const api = new GithubApi({ apiUrl, repository, token });
    const number = pullRequest ?? (headLabel === undefined ? undefined : await api.openFrom(headLabel, head));
    return number === undefined ? null : { number, ...(await api.commitsOf(number)) };
}

;// CONCATENATED MODULE: ./src/action/pull-request-base.ts



/** `pull_request`, `pull_request_review`. Other events check out the default branch unless they are told otherwise. */
const CHECKS_OUT_THE_MERGE = /^pull_request(?!_target)/;
const UNKNOWN_BASE = 'GitHub did not say which branch the pull request is for';
const UNKNOWN_BASE_HINT = 'Give the job the permission "pull-requests: read".';
/** Throws unless the checkout is that pull request: a diff of anything else would replace its review with a wrong one. */
async function baseOfPullRequest(checkout, fromEvent, { options, token, warn }) {
    const { head, parents, origin } = checkout;
    const { GITHUB_EVENT_NAME: eventName = '', GITHUB_SHA: eventCommit } = options.env;
    // A merge commit's first parent is the base that was merged, which may be hours newer than the one in the event.
    const [mergedBase, mergedHead] = parents;
    const isMergeOf = (commit) => commit !== undefined && commit === mergedHead;
    if (isMergeOf(fromEvent.head))
        return mergedBase;
    const pull = await withDetailsFromApi(fromEvent, options, token);
    if (isMergeOf(pull.head))
        return mergedBase;
    if (head !== pull.head) {
        if (head === eventCommit && (CHECKS_OUT_THE_MERGE.test(eventName) || pull.isMerged)) {
            if (mergedHead !== undefined)
                return mergedBase;
        }
        else {
            // The branch may have moved since the event, or an earlier step may have committed on top of it.
            const latest = pull.number === undefined ? undefined : await origin.resolve(`refs/pull/${pull.number}/head`);
            if (isMergeOf(latest))
                return mergedBase;
            if (head !== latest && !(await buildsOn(checkout, pull.head ?? latest)))
                throw wrongCheckout(checkout, pull);
        }
    }
    if (pull.base !== undefined)
        return branchPoint(checkout, pull.base, warn);
    if (eventCommit === undefined || eventCommit === head)
        throw new problems/* UserError */.yo(UNKNOWN_BASE, { hint: UNKNOWN_BASE_HINT });
    const message = `${UNKNOWN_BASE}, so it is compared with the default branch`;
    warn({ message, hint: UNKNOWN_BASE_HINT, severity: 'notice' });
    return branchPoint(checkout, eventCommit, warn);
}
async function buildsOn(checkout, commit) {
    if (commit === undefined || (await checkout.origin.obtain(commit)) !== undefined)
        return false;
    return (await findMergeBase(checkout, commit)) === commit;
}
/** With the branch itself checked out, the tip of the base would show others' later work as if it were undone. */
async function branchPoint(checkout, base, warn) {
    await requireBase(checkout, base);
    const found = await findMergeBase(checkout, base);
    if (found !== undefined)
        return found;
    warn({
        message: 'Cannot find where this branch left its base, so the diff may also show changes made to the base since',
        hint: 'Let actions/checkout take the merge commit, as it does without "ref", or give it "fetch-depth: 0".',
    });
    return base;
}
function wrongCheckout({ head, otherRepository }, pull) {
    const name = pull.number === undefined ? 'the pull request' : `pull request #${pull.number}`;
    if (otherRepository !== undefined) {
        return new problems/* UserError */.yo(`The cluster file is in another repository, ${otherRepository}, where ${name} has no base`, {
            hint: 'Compare with the cluster ("against: cluster"), or use "command: validate".',
        });
    }
    const ref = pull.number === undefined ? pull.head : `refs/pull/${pull.number}/merge`;
    return new problems/* UserError */.yo(`The diff cannot be made, since ${name} is not checked out: the cluster file is at ${head.slice(0, 7)}`, {
        hint: `Give actions/checkout "ref: ${ref}" (see docs/checkouts.md). ` +
            'A cluster file in another repository can only be compared with the cluster.',
    });
}

;// CONCATENATED MODULE: ./src/action/base.ts









/** The commit that `against: base` compares with, fetched if the checkout lacks it. The work tree stays as it is. */
async function findBase(options, { token, warn }) {
    const { env, workspace, clusterFile } = options;
    // The run itself says that the cluster file is missing, and names those nearby.
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(workspace, clusterFile)))
        return 'HEAD';
    if (token !== '')
        core.setSecret((0,git_origin/* basicCredential */.g)(token));
    const checkout = await openCheckout(options, token);
    const payload = (0,github_event/* readPayload */.r)(env.GITHUB_EVENT_PATH);
    const pull = pullRequestIn(payload, options);
    const base = await (pull
        ? baseOfPullRequest(checkout, pull, { options, token, warn })
        : baseOfCommits(checkout, payload, warn));
    if (base === undefined)
        return revision/* NO_COMMIT */.U;
    await requireBase(checkout, base);
    return base;
}
/** A push or a merge queue may bring several commits. Any other event is about the last one. */
async function baseOfCommits(checkout, payload, warn) {
    const before = commitAt(payload, 'before') ?? commitAt(payload, 'merge_group', 'base_sha');
    if (before === undefined)
        return checkout.parents[0];
    const reason = await checkout.origin.obtain(before);
    if (reason === undefined)
        return before;
    const cause = checkout.otherRepository
        ? `The cluster file is in ${checkout.otherRepository}, and the event's commits are not`
        : `The commit before this push, ${before.slice(0, 7)}, cannot be fetched (${reason})`;
    warn({ message: `${cause}, so the diff shows only what the last commit changed`, severity: 'notice' });
    return checkout.parents[0];
}


/***/ }),

/***/ 35373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   Qo: () => (/* binding */ headCommit),
/* harmony export */   fY: () => (/* binding */ parentsOf)
/* harmony export */ });
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91229);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90753);


/** The commit that the cluster file's checkout is at. Undefined without git, a repository or a commit. */
async function headCommit(options) {
    return (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_0__.checkoutOf)(options)?.ask(['rev-parse', '--verify', '--quiet', 'HEAD^{commit}']);
}
/**
 * Whether `commit` is `other` or in its history, as far as the checkout can tell without a fetch. Both are whole ids.
 * Undefined when it cannot tell, as when a shallow clone cuts off the history that would decide.
 */
async function isAncestor(commit, other, options) {
    if (!_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMIT_ID */ .G.test(commit) || !_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMIT_ID */ .G.test(other))
        return undefined;
    if (commit === other)
        return true;
    const git = (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_0__.checkoutOf)(options);
    if (git === undefined)
        return undefined;
    const [ofCommit, ofOther] = await Promise.all([historyOf(git, commit), historyOf(git, other)]);
    if (ofOther.commits.has(commit))
        return true;
    if (ofCommit.commits.has(other))
        return false;
    // A commit cannot hide behind a cut that is in its own history.
    return ofOther.cuts.every((cut) => ofCommit.commits.has(cut)) ? false : undefined;
}
/** A shallow clone hides the parents of its oldest commits from every command but `cat-file`. */
async function parentsOf(git, commit) {
    const [headers = ''] = (await git.run(['cat-file', 'commit', commit])).split('\n\n', 1);
    return headers.match(/(?<=^parent )[\da-f]+$/gm) ?? [];
}
async function historyOf(git, commit) {
    const walked = new Set();
    const cuts = [];
    // A hidden parent may be here all the same, from another fetch, so the walk goes on from it.
    const starts = new Set([commit]);
    for (const start of starts) {
        if (walked.has(start))
            continue;
        const lines = (await git.ask(['rev-list', '--parents', start, '--']))?.split('\n') ?? [];
        if (lines.length === 0)
            cuts.push(start);
        for (const line of lines) {
            walked.add(line.slice(0, start.length));
            if (!line.includes(' '))
                for (const parent of await parentsOf(git, line))
                    starts.add(parent);
        }
    }
    return { commits: new Set([...walked, ...cuts]), cuts };
}


/***/ })

};
