import type { Scratch } from './programs';

/** Makes `NAME.crt` and `NAME.key`: an authority, or with `issuer` a certificate that it has signed. */
export async function makeCertificate(scratch: Scratch, name: string, issuer?: string) {
  const signing = issuer
    ? `-CA ${issuer}.crt -CAkey ${issuer}.key -addext subjectAltName=DNS:${name} -addext basicConstraints=CA:FALSE`
    : '';
  const command = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.crt ${signing}`;
  await scratch.run('openssl', ...command.trim().split(' '));
  return { certificate: scratch.path(`${name}.crt`), key: scratch.path(`${name}.key`) };
}
