export const VIEW_AND_SEND = (1 << 10) | (1 << 11);
export const PERMISSIONS = { administrator: 1n << 3n, manageServer: 1n << 5n };

/** A server: its roles, and who holds which. */
export class Guild {
  hasBot = true;
  /** `{ user, roles }` by the user's id; `roles` is a set of roles. */
  members = new Map();
  #roles = new Map();

  constructor(newId) {
    Object.assign(this, { newId, id: newId(), ownerId: newId() });
    this.#roles.set("@everyone", { id: this.id, name: "@everyone", permissions: BigInt(VIEW_AND_SEND) });
  }

  /** It is made on first use. */
  role(name, permission) {
    if (!this.#roles.has(name)) this.#roles.set(name, { id: this.newId(), name, permissions: 0n });
    const role = this.#roles.get(name);
    if (permission) role.permissions |= PERMISSIONS[permission];
    return role;
  }

  join(user) {
    const member = this.members.get(user.id) ?? { roles: new Set() };
    this.members.set(user.id, Object.assign(member, { user }));
    return member;
  }

  /** As an interaction states them: the owner and an Administrator have them all. */
  permissionsOf(userId) {
    const roles = [this.role("@everyone"), ...this.members.get(userId).roles];
    const granted = roles.reduce((all, { permissions }) => all | permissions, 0n);
    return userId === this.ownerId || granted & PERMISSIONS.administrator ? 2n ** 53n - 1n : granted;
  }

  /** As the API returns one: with no permissions, and without @everyone. */
  toApiMember(userId) {
    const { user, roles } = this.members.get(userId);
    return { user, nick: null, roles: Array.from(roles, ({ id }) => id) };
  }

  apiRoles() {
    return Array.from(this.#roles.values(), (role) => ({ ...role, permissions: String(role.permissions) }));
  }

  /** The `resolved` of an interaction that names these ids. */
  resolve(ids) {
    const byId = (list) => Object.fromEntries(list.map((item) => [item.id, item]));
    const people = ids.filter((id) => this.members.has(id));
    const memberOf = (id) => [id, { ...this.toApiMember(id), user: undefined }];
    const roles = this.apiRoles().filter(({ id }) => ids.includes(id));
    return {
      ...(people.length > 0 && {
        users: byId(people.map((id) => this.members.get(id).user)),
        members: Object.fromEntries(people.map(memberOf)),
      }),
      ...(roles.length > 0 && { roles: byId(roles) }),
    };
  }
}
