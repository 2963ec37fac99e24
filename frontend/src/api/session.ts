import { useQuery } from '@tanstack/react-query';
import { answer, api } from './client';
import type { Role } from './types';

export const ROLES: Role[] = ['viewer', 'operator', 'admin'];

export const useSession = () =>
  useQuery({ queryKey: ['session'], queryFn: () => answer(api.GET('/api/v1/session')), retryOnMount: false });

/** Whether to offer something. The server checks again. */
export function useMay(): (role: Role) => boolean {
  const own = useSession().data?.role ?? 'viewer';
  return (role) => ROLES.indexOf(own) >= ROLES.indexOf(role);
}
