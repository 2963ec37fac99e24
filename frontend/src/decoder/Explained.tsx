import { Stack, Table, Text } from '@mantine/core';
import type { Schemas } from '../api/types';
import { sentence } from '../form/faults';
import { asDoc, asText } from '../form/json';
import { Content } from '../traffic/Content';
import { Note } from '../ui/Note';

export type Explanation = Schemas['Explanation'];

export function Explained({ item: { line, title, problem, fields, message } }: { item: Explanation }) {
  const { content, edition, linkageId, ambiguous } = asDoc(message);
  return (
    <Stack component="article" className="card" p="xs" gap={6} flex="none">
      <Text fw={600}>
        <span className="muted">Line {line}: </span>
        {title}
      </Text>
      {problem && <Note tone="warn">{sentence(problem)}</Note>}
      {content !== undefined && <Content content={content} edition={asText(edition)} />}
      {linkageId !== undefined && <Text c="dimmed">Linkage ID {asText(linkageId)}</Text>}
      {ambiguous === true && <Note tone="warn">Another edition’s layout fits these bits as well.</Note>}
      {message && (
        <>
          <details open={content === undefined}>
            <summary>Fields</summary>
            <Fields fields={fields} />
          </details>
          <details>
            <summary>JSON-AIS</summary>
            <pre className="wire boxed">{JSON.stringify(message)}</pre>
          </details>
        </>
      )}
    </Stack>
  );
}

const Fields = ({ fields }: Pick<Explanation, 'fields'>) => (
  <Table verticalSpacing={1}>
    <Table.Thead>
      <Table.Tr>
        <Table.Th>Bits</Table.Th>
        <Table.Th>Field</Table.Th>
        <Table.Th>Value</Table.Th>
      </Table.Tr>
    </Table.Thead>
    <Table.Tbody>
      {fields.map(({ member, label, firstBit, bits, value }) => (
        <Table.Tr key={member}>
          <Table.Td className="nowrap muted">{bits > 1 ? `${firstBit}–${firstBit + bits - 1}` : firstBit}</Table.Td>
          <Table.Td className="nowrap">{label}</Table.Td>
          <Table.Td className={member === 'data' ? 'wire' : undefined}>{value}</Table.Td>
        </Table.Tr>
      ))}
    </Table.Tbody>
  </Table>
);
