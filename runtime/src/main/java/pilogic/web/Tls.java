package pilogic.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.net.Trust;

/** TLS from the PEM files that openssl and certbot write. */
public final class Tls {
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");
    private static final Pattern CERTIFICATE = Pattern.compile("-----BEGIN CERTIFICATE-----([^-]+)-----END");
    private static final Map<String, String> SIGNATURES =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

    private Tls() {}

    public static SSLContext forServer(Path certificates, Path key) {
        try {
            Certificate[] chain = chainIn(certificates);
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            PrivateKey secret = keyIn(key, chain[0].getPublicKey().getAlgorithm());
            requirePair(secret, chain[0].getPublicKey());
            store.setKeyEntry("server", secret, new char[0], chain);
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, new char[0]);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            return context;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException failure) {
            throw new BadInputException("cannot use " + certificates + " with " + key + ": " + failure.getMessage());
        }
    }

    /** For a client that trusts each certificate in this file, and those that they have signed. */
    public static SSLContext trusting(Path certificates) {
        try {
            return Trust.only(List.of(chainIn(certificates)));
        } catch (GeneralSecurityException | IOException | IllegalArgumentException failure) {
            throw new BadInputException("cannot use " + certificates + ": " + failure.getMessage());
        }
    }

    private static Certificate[] chainIn(Path file) throws CertificateException {
        List<Certificate> chain = new ArrayList<>();
        for (Matcher pem = CERTIFICATE.matcher(Source.read(file).text()); pem.find(); ) {
            InputStream der = new ByteArrayInputStream(Base64.getMimeDecoder().decode(pem.group(1)));
            chain.add(CertificateFactory.getInstance("X.509").generateCertificate(der));
        }
        if (chain.isEmpty()) {
            throw new BadInputException(file + " holds no certificate in PEM form");
        }
        return chain.toArray(Certificate[]::new);
    }

    private static PrivateKey keyIn(Path file, String algorithm) throws GeneralSecurityException {
        Matcher pem = KEY.matcher(Source.read(file).text());
        if (!pem.find()) {
            throw new BadInputException(
                    file + " holds no unencrypted PKCS #8 key", "convert it: openssl pkcs8 -topk8 -nocrypt -in KEY");
        }
        byte[] der = Base64.getMimeDecoder().decode(pem.group(1));
        return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der));
    }

    /** Otherwise the port would open, and every handshake fail. */
    private static void requirePair(PrivateKey secret, PublicKey known) throws GeneralSecurityException {
        String algorithm = SIGNATURES.get(known.getAlgorithm());
        if (algorithm != null) {
            Signature signature = Signature.getInstance(algorithm);
            signature.initSign(secret);
            byte[] signed = signature.sign();
            signature.initVerify(known);
            if (!signature.verify(signed)) {
                throw new InvalidKeyException("the key belongs to another certificate");
            }
        }
    }
}
