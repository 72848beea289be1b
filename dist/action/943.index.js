export const id = 943;
export const ids = [943];
export const modules = {

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GithubApi: () => (/* binding */ GithubApi)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96661);



/** GitHub itself ends a request after 10 s. */
const TIMEOUT_MS = 15_000;
/** Our requests to GitHub. Each throws a `GithubError`, and none is retried here. */
class GithubApi {
    octokit;
    repo;
    constructor({ apiUrl, repository, token }) {
        const [owner = '', repo = ''] = repository.split('/');
        this.repo = { owner, repo };
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { baseUrl: apiUrl });
        this.octokit.hook.wrap('request', async (send, options) => {
            try {
                options.request = { ...options.request, signal: AbortSignal.timeout(TIMEOUT_MS) };
                return await send(options);
            }
            catch (error) {
                throw asGithubError(error);
            }
        });
    }
    async comments(pullRequest) {
        const query = { ...this.repo, issue_number: pullRequest, per_page: 100 };
        return (await this.octokit.paginate(this.octokit.rest.issues.listComments, query)).map(readComment);
    }
    async create(pullRequest, body) {
        const { data } = await this.octokit.rest.issues.createComment({ ...this.repo, issue_number: pullRequest, body });
        return readComment(data);
    }
    async update(id, body) {
        await this.octokit.rest.issues.updateComment({ ...this.repo, comment_id: id, body });
    }
    /** The user name under which this token's comments appear. */
    async login() {
        // Only a personal token may ask for its user. The job's own token and an app's are bots.
        const user = await unlessRefused(this.octokit.rest.users.getAuthenticated());
        if (user !== undefined)
            return user.data.login;
        const answer = await this.octokit.graphql('query { viewer { login } }').catch((error) => {
            throw asGithubError(error);
        });
        return `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(answer, 'viewer', 'login')?.replace(/\[bot\]$/, '')}[bot]`;
    }
    /** The pull request's head commit, or undefined on failure. No retry: run ids can also tell which run is newer. */
    async currentHead(pullRequest) {
        return (await this.commitsOf(pullRequest).catch(() => undefined))?.head;
    }
    async commitsOf(pullRequest) {
        const pull = (await this.octokit.rest.pulls.get({ ...this.repo, pull_number: pullRequest })).data;
        return { head: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(pull, 'head', 'sha'), base: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(pull, 'base', 'sha') };
    }
    /** The pull request that merged `commit` into `branch`. GitHub also lists open ones and those of other branches. */
    async findMergedPullRequest({ commit, branch }) {
        const query = { ...this.repo, commit_sha: commit, per_page: 100 };
        const pulls = await this.octokit.paginate(this.octokit.rest.repos.listPullRequestsAssociatedWithCommit, query);
        return pulls.find(({ merged_at, base }) => merged_at && base.ref === branch)?.number;
    }
    /** Whether `commit` is `other` or in its history. */
    async isAncestor(commit, other) {
        const query = { ...this.repo, basehead: `${commit}...${other}`, per_page: 1 };
        const { data } = await this.octokit.rest.repos.compareCommitsWithBasehead(query);
        return data.status === 'ahead' || data.status === 'identical';
    }
    /** The open pull request from the branch `owner:branch` whose head is at the commit `head`. */
    async findOpenPullRequest(headLabel, head) {
        const { data } = await this.octokit.rest.pulls.list({ ...this.repo, head: headLabel, state: 'open' });
        return data.find((pull) => pull.head.sha === head)?.number;
    }
}
function readComment(comment) {
    return { id: comment.id, url: comment.html_url, body: comment.body ?? '', author: comment.user?.login };
}
async function unlessRefused(request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GithubError */ .E1 && !error.isTransient && error.status !== 401)
            return undefined;
        throw error;
    }
}
function asGithubError(error) {
    if (error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GithubError */ .E1)
        return error;
    const { message, response } = error;
    const headers = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(response, 'headers');
    // Octokit appends a link to GitHub's docs, and a proxy's answer may be a whole page.
    return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GithubError */ .E1(message.replace(/ - https:\/\/\S+$/, '').slice(0, 300), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .numberAt */ .tk)(response, 'status'), headers);
}


/***/ })

};
