import { ApiError, csrfHeader, signInNeeded } from '../../api/client';
import { asDoc, asText, type Doc } from '../../form/json';

function parsed(text: string): Doc {
  try {
    return asDoc(JSON.parse(text));
  } catch {
    return {};
  }
}

/** PUTs a file straight from the disk, without a time limit. `fetch` cannot say how far it has got. */
export function upload(
  path: string,
  query: Doc,
  file: File,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Doc> {
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, asText(value)]])),
  );
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('PUT', `/api/v1/${path}?${search}`);
    Object.entries({ ...csrfHeader(), 'Content-Type': 'application/octet-stream' }).forEach(([name, value]) =>
      request.setRequestHeader(name, value),
    );
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onerror = () =>
      reject(
        new ApiError(0, {
          detail:
            'The upload broke off. The server may lack room for the file, or be busy with another upload; or a proxy before it may limit the size.',
        }),
      );
    request.onload = () => {
      if (request.status === 401) signInNeeded.set(true);
      if (request.status < 300) resolve(parsed(request.responseText));
      else reject(new ApiError(request.status, parsed(request.responseText)));
    };
    signal.onabort = () => request.abort();
    request.send(file);
  });
}
