import { CodeField } from '../form/fields';

const ROLES = [
  { value: 'viewer', title: 'Viewer: sees everything, changes nothing' },
  { value: 'operator', title: 'Operator: also publishes and cancels' },
  { value: 'admin', title: 'Admin: also stations, sites, users and keys' },
];

export const RoleField = () => <CodeField pointer="/role" label="Role" codes={ROLES} required />;
