/** The jar is an automatic module with a fixed name. */
module com.example {
  requires dev.khrogen.webgl;
}
