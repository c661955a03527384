// Codes and what they mean: Node's, libuv's, c-ares's, undici's, llhttp's and OpenSSL's, and names where there is no code.
// `during:CODE` wins over `CODE`. `during` is the syscall, `resolve` for any of the resolver's, the code that an HTTP/2
// stream was closed with, `abort` for a request that its client gave up, or `none`.

/** For each kind, the codes that tend to pass, then those that tend to last. */
export const KINDS = {
  "connect.refused": ["ECONNREFUSED connect:EAGAIN", ""],
  "connect.not_found": ["connect:ENOENT", "connect:ENOTDIR connect:ENOTSOCK"],
  "connect.denied": ["", "connect:EACCES connect:EPERM"],
  "connect.resolve": [
    "EAI_AGAIN ESERVFAIL ETIMEOUT resolve:ECONNREFUSED resolve:ETIMEDOUT resolve:EBADRESP resolve:EOF",
    `ENOTFOUND ENODATA EAI_FAIL EAI_NODATA EAI_NONAME EAI_ADDRFAMILY EAI_FAMILY EAI_SERVICE ENONAME EREFUSED EFORMERR
    ENOTIMP EBADQUERY EBADNAME EBADFAMILY resolve:ENOENT`,
  ],
  "connect.tls": [
    "",
    `ERR_SSL_* write:EPROTO read:EPROTO none:EPROTO ERR_TLS_CERT_ALTNAME_INVALID ERR_TLS_DH_PARAM_SIZE UND_ERR_PRX_TLS
    DEPTH_ZERO_SELF_SIGNED_CERT SELF_SIGNED_CERT_IN_CHAIN UNABLE_TO_VERIFY_LEAF_SIGNATURE UNABLE_TO_GET_ISSUER_CERT
    UNABLE_TO_GET_ISSUER_CERT_LOCALLY CERT_HAS_EXPIRED CERT_NOT_YET_VALID CERT_REVOKED CERT_REJECTED CERT_UNTRUSTED
    CERT_SIGNATURE_FAILURE CERT_CHAIN_TOO_LONG INVALID_CA INVALID_PURPOSE PATH_LENGTH_EXCEEDED HOSTNAME_MISMATCH
    UNABLE_TO_GET_CRL CRL_HAS_EXPIRED`,
  ],
  "connect.timeout": [
    "connect:ETIMEDOUT UND_ERR_CONNECT_TIMEOUT ERR_SOCKET_CONNECTION_TIMEOUT ERR_TLS_HANDSHAKE_TIMEOUT",
    "",
  ],
  "connect.unreachable": [
    "EHOSTUNREACH EHOSTDOWN ENETUNREACH ENETDOWN ENONET connect:EADDRNOTAVAIL",
    "connect:EAFNOSUPPORT",
  ],
  "listen.in_use": ["", "EADDRINUSE"],
  "listen.denied": ["", "listen:EACCES listen:EPERM bind:EACCES bind:EPERM"],
  "listen.unavailable": ["", "listen:EADDRNOTAVAIL listen:EAFNOSUPPORT listen:ENOENT bind:EADDRNOTAVAIL"],
  "io.reset": [
    `ECONNRESET ECONNABORTED ENETRESET NGHTTP2_CANCEL:ERR_HTTP2_STREAM_ERROR NGHTTP2_INTERNAL_ERROR:ERR_HTTP2_STREAM_ERROR
    NGHTTP2_ENHANCE_YOUR_CALM:ERR_HTTP2_STREAM_ERROR`,
    "ERR_HTTP2_STREAM_ERROR",
  ],
  "io.refused": ["NGHTTP2_REFUSED_STREAM:ERR_HTTP2_STREAM_ERROR", ""],
  "io.closed": [
    `EPIPE ENOTCONN ESHUTDOWN EOF UND_ERR_SOCKET UND_ERR_RES_CONTENT_LENGTH_MISMATCH HPE_INVALID_EOF_STATE
    ERR_STREAM_PREMATURE_CLOSE ERR_SOCKET_CLOSED ERR_SOCKET_CLOSED_BEFORE_CONNECTION ERR_HTTP2_GOAWAY_SESSION`,
    `UND_ERR_CLOSED UND_ERR_DESTROYED ERR_STREAM_DESTROYED ERR_STREAM_WRITE_AFTER_END ERR_HTTP2_INVALID_SESSION
    ERR_IPC_CHANNEL_CLOSED`,
  ],
  timeout: [
    `ETIMEDOUT ETIME ESOCKETTIMEDOUT none:ECONNABORTED UND_ERR_HEADERS_TIMEOUT UND_ERR_BODY_TIMEOUT
    ERR_HTTP_REQUEST_TIMEOUT TimeoutError`,
    "",
  ],
  aborted: [
    "",
    `ABORT_ERR ECANCELED ECANCELLED EAI_CANCELED ERR_CANCELED UND_ERR_ABORT UND_ERR_ABORTED AbortError
    abort:ECONNABORTED`,
  ],
  parse: ["", "HPE_* HTTPParserError ERR_HTTP2_ERROR NGHTTP2_PROTOCOL_ERROR:ERR_HTTP2_STREAM_ERROR"],
  "parse.header_too_large": ["", "HPE_HEADER_OVERFLOW UND_ERR_HEADERS_OVERFLOW"],
  "fs.not_found": ["", "ENOENT"],
  "fs.denied": ["", "EACCES EPERM EROFS"],
  "fs.exists": ["", "EEXIST ERR_FS_CP_EEXIST"],
  "fs.not_directory": ["", "ENOTDIR"],
  "fs.is_directory": ["", "EISDIR ERR_FS_EISDIR"],
  "fs.not_empty": ["", "ENOTEMPTY"],
  "fs.bad_path": ["", "ELOOP ENAMETOOLONG"],
  "fs.cross_device": ["", "EXDEV"],
  "fs.too_large": ["", "EFBIG ERR_FS_FILE_TOO_LARGE"],
  "fs.busy": ["EBUSY ETXTBSY", ""],
  "process.not_found": ["", "ESRCH"],
  "process.denied": ["", "kill:EPERM"],
  "resource.files": ["EMFILE ENFILE", ""],
  "resource.ports": ["connect:EADDRINUSE", ""],
  "resource.buffers": ["ENOBUFS", ""],
  "resource.disk": ["", "ENOSPC EDQUOT"],
  "resource.watches": ["", "watch:ENOSPC"],
  "resource.memory": ["", "ENOMEM EAI_MEMORY ERR_MEMORY_ALLOCATION_FAILED ERR_WORKER_OUT_OF_MEMORY"],
} as const;
