package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.collectGarbage;
import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakeDriver.behind;
import static dev.khrogen.xr.OpenXRConstants.XR_CURRENT_API_VERSION;
import static dev.khrogen.xr.OpenXRConstants.XR_ERROR_GLOOM;
import static dev.khrogen.xr.OpenXRConstants.XR_ERROR_SIZE_INSUFFICIENT;
import static dev.khrogen.xr.OpenXRConstants.XR_EVENT_UNAVAILABLE;
import static dev.khrogen.xr.OpenXRConstants.XR_FOR_EVER;
import static dev.khrogen.xr.OpenXRConstants.XR_SESSION_LOSS_PENDING;
import static dev.khrogen.xr.OpenXRConstants.XR_SUCCESS;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.xr.OpenXR;
import dev.khrogen.xr.OpenXRException;
import dev.khrogen.xr.Versions;
import dev.khrogen.xr.XrCommands;
import dev.khrogen.xr.XrEventDataBaseHeader;
import dev.khrogen.xr.XrEventDataKnock;
import dev.khrogen.xr.XrInstance;
import dev.khrogen.xr.XrLampBulb;
import dev.khrogen.xr.XrLampStrip;
import dev.khrogen.xr.XrLightInfo;
import dev.khrogen.xr.XrPath;
import dev.khrogen.xr.XrPictureVulkanACME;
import dev.khrogen.xr.XrPose;
import dev.khrogen.xr.XrRoom;
import dev.khrogen.xr.XrSpot;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Calls the code for the made-up xr.xml, rightly and wrongly. */
class OpenXrTest {
  private static final XrInstance INSTANCE = new XrInstance(0x10);
  private static final XrRoom ROOM = new XrRoom(0x20);

  private final FakeDriver driver = new FakeDriver();
  private final OpenXR loader = loader();
  private final XrCommands xr = loader.commands(INSTANCE);

  private OpenXR loader() {
    driver
        .on("int xrGetInstanceProcAddr(void* instance, char* name, memory function)")
        .quietly()
        .answers(
            call -> {
              long found = driver.find(call.memory("name").getString(0)).address();
              // What a runtime leaves there after an error is no address.
              call.write("function", new long[] {found == 0 ? 8 : found});
              return found == 0 ? XR_ERROR_GLOOM : XR_SUCCESS;
            });
    return new OpenXR(driver.find("xrGetInstanceProcAddr"));
  }

  @AfterEach
  void close() {
    driver.close();
  }

  @Test
  void anOutputIsTheResultAndAnErrorThrows() {
    FakeDriver.FakeFunction create =
        driver.on("int xrCreateInstance(memory instance)").writes("instance", new long[] {0x10});
    assertThat(loader.createInstance()).isEqualTo(INSTANCE);
    create.returns(XR_ERROR_GLOOM);
    assertThatThrownBy(loader::createInstance)
        .isInstanceOf(OpenXRException.class)
        .hasMessage("xrCreateInstance failed with XR_ERROR_GLOOM");
    create.returns(XR_SESSION_LOSS_PENDING);
    assertThat(loader.createInstance()).isEqualTo(INSTANCE);
  }

  @Test
  void aMissingCommandNamesWhatItNeeds() {
    assertThatThrownBy(() -> xr.dimACME(ROOM, new XrLampBulb()))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage("xrDimACME is not available; it needs XR_ACME_dim to be enabled");
  }

  @Test
  void versionsAndTimesHave64Bits() {
    assertThat(XR_CURRENT_API_VERSION).isEqualTo((1L << 48) + (1L << 32) + 4_000_000_000L);
    assertThat(Versions.text(XR_CURRENT_API_VERSION)).isEqualTo("1.1.4000000000");
    driver
        .on("int xrGetRoomState(void* room, long time, int state[1])")
        .does(call -> call.memory("state").setString(20, "hall"));
    assertThat(xr.getRoomState(ROOM, XR_FOR_EVER).name()).isEqualTo("hall");
    assertThat(driver.calls()).containsExactly("xrGetRoomState(0x20, " + Long.MAX_VALUE + ", [4])");
  }

  @Test
  void aListThatGrowsBetweenTheTwoCallsIsAskedForAgain() {
    long[][] doors = {{7}, {7, 8, 9}};
    int[] turn = {0};
    driver
        .on("int xrEnumerateDoors(void* room, int capacity, memory count, memory doors)")
        .answers(
            call -> {
              long[] now = doors[Math.min(turn[0]++, 1)];
              call.write("count", new int[] {now.length});
              if (call.get("capacity") >= now.length) {
                call.write("doors", now);
              }
              return call.get("capacity") == 0 || call.get("capacity") >= now.length
                  ? XR_SUCCESS
                  : XR_ERROR_SIZE_INSUFFICIENT;
            });
    assertThat(xr.enumerateDoors(ROOM)).extracting(XrPath::handle).containsExactly(7L, 8L, 9L);
    assertThat(driver.calls())
        .startsWith("xrEnumerateDoors(0x20, 0, memory, NULL)")
        .endsWith("xrEnumerateDoors(0x20, 3, memory, memory)");
  }

  @Test
  void aStringComesWithoutItsZeroAndAnAtomMayBeNone() {
    driver
        .on(
            "int xrPathToString(void* instance, long path, int capacity, memory count, memory"
                + " text)")
        .does(call -> call.write("count", new int[] {call.get("path") == 0 ? 0 : 5}))
        .does(
            call -> {
              if (call.get("capacity") > 0) {
                call.write("text", "/\u00e9a");
              }
            });
    assertThat(xr.pathToString(INSTANCE, new XrPath(1L << 40))).isEqualTo("/\u00e9a");
    assertThat(xr.pathToString(INSTANCE, XrPath.NULL)).isEmpty();
  }

  @Test
  void anArrayOfHeadersIsOneOfTheSubtypeAskedFor() {
    driver
        .on("int xrEnumeratePictures(void* room, int capacity, memory count, memory pictures)")
        .writes("count", new int[] {2})
        .does(
            call -> {
              for (long i = 0; i < call.get("capacity"); i++) {
                assertThat(call.memory("pictures").get(JAVA_INT, 32 * i)).isEqualTo(1_000_001_000);
                call.memory("pictures").set(JAVA_LONG, 32 * i + 16, (1L << 40) + i);
              }
            });
    assertThat(xr.enumeratePicturesVulkanACME(ROOM))
        .extracting(XrPictureVulkanACME::image)
        .containsExactly(1L << 40, (1L << 40) + 1);
  }

  @Test
  void eachSubtypeIsSentWholeAndAsItIsNow() {
    List<Float> seen = new ArrayList<>();
    driver
        .on("int xrLight(void* room, memory info)")
        .does(
            call -> {
              MemorySegment lamps = behind(call.memory("info"), 24);
              seen.add(behind(lamps, 0).get(JAVA_FLOAT, 24));
              seen.add(behind(behind(lamps, 8), 24).get(JAVA_FLOAT, 12));
            });
    XrLampBulb bulb = new XrLampBulb().spot(new XrSpot().y(1));
    XrLightInfo info =
        new XrLightInfo().lamps(bulb, new XrLampStrip().spots(new XrSpot(), new XrSpot().y(2)));
    xr.light(ROOM, info);
    bulb.spot().y(3);
    collectGarbage();
    xr.light(ROOM, info);
    assertThat(seen).containsExactly(1f, 2f, 3f, 2f);
    assertThat(info.lamps()).hasExactlyElementsOfTypes(XrLampBulb.class, XrLampStrip.class);
  }

  @Test
  void mistakesAreNamedAtAnyDepth() {
    driver.on("int xrLight(void* room, memory info)");
    driver.on("int xrEnumerateDoors(void* room, int capacity, memory count, memory doors)");
    refused(
        "XrLightInfo.lamps has 1 element, but lampCount is 2",
        () -> xr.light(ROOM, new XrLightInfo().lamps(new XrLampBulb()).lampCount(2)));
    refused(
        "XrLampStrip.spots is missing",
        () -> xr.light(ROOM, new XrLightInfo().lamps(new XrLampStrip().spotCount(1))));
    refused("lamps", () -> xr.light(ROOM, new XrLightInfo().lamps(new XrLampBulb(), null)));
    refused("info", () -> xr.light(ROOM, null));
    refused("room", () -> xr.light(XrRoom.NULL, new XrLightInfo()));
    driver.on("int xrPollEvent(void* instance, memory event)");
    refused("these commands are those of 0x10", () -> xr.pollEvent(new XrInstance(0x11)));
    refused(
        "needs 16 bytes for doors, but it has 8",
        () -> xr.xrEnumerateDoors(ROOM, 2, driver.arena.allocate(4), driver.arena.allocate(8)));
    assertThat(driver.calls()).isEmpty();
  }

  @Test
  void anEventHasItsRealTypeAndOutlivesTheNext() {
    int[] types = {6, 77, 0};
    int[] turn = {0};
    driver
        .on("int xrPollEvent(void* instance, int event[1])")
        .does(call -> call.write("event", new long[] {types[turn[0]], 0, 0x20, 100 + turn[0]}))
        .answers(call -> types[turn[0]++] == 0 ? XR_EVENT_UNAVAILABLE : XR_SUCCESS);
    XrEventDataBaseHeader first = xr.pollEvent(INSTANCE).orElseThrow();
    XrEventDataBaseHeader unknown = xr.pollEvent(INSTANCE).orElseThrow();
    assertThat(xr.pollEvent(INSTANCE)).isEmpty();
    assertThat(first)
        .isInstanceOfSatisfying(
            XrEventDataKnock.class, knock -> assertThat(knock.time()).isEqualTo(100));
    assertThat(unknown.type()).isEqualTo(77);
    assertThat(driver.calls()).containsOnly("xrPollEvent(0x10, [5])");
  }

  @Test
  void aHeaderThatIsWrittenToComesBackWhole() {
    driver
        .on("int xrDimACME(void* room, memory lamp)")
        .does(call -> call.memory("lamp").set(JAVA_FLOAT, 24, 5));
    XrLampBulb bulb = new XrLampBulb();
    xr.dimACME(ROOM, bulb);
    assertThat(bulb.spot().y()).isEqualTo(5);
  }

  /**
   * The fake driver cannot take a struct by value, so the linker lays out a function of its own.
   */
  @Test
  @SuppressWarnings("restricted")
  void structsArePassedByValue() throws ReflectiveOperationException {
    MemoryLayout spot = MemoryLayout.structLayout(JAVA_FLOAT, JAVA_FLOAT);
    FunctionDescriptor shape =
        FunctionDescriptor.of(
            JAVA_INT, JAVA_LONG, spot, MemoryLayout.structLayout(spot, spot, JAVA_LONG));
    MemorySegment function =
        Linker.nativeLinker()
            .upcallStub(
                MethodHandles.lookup().findStatic(OpenXrTest.class, "point", shape.toMethodType()),
                shape,
                driver.arena);
    driver
        .on("int find(void* instance, char* name, memory function)")
        .does(call -> call.write("function", new long[] {function.address()}));
    XrCommands own = new OpenXR(driver.find("find")).commands(INSTANCE);
    assertThat(
            own.xrPoint(ROOM, new XrSpot().y(1), new XrPose().to(new XrSpot().x(200)).time(4000)))
        .isEqualTo(4233);
    refused("pose", () -> own.point(ROOM, new XrSpot(), null));
  }

  static int point(long room, MemorySegment spot, MemorySegment pose) {
    return (int)
        (room + spot.get(JAVA_FLOAT, 4) + pose.get(JAVA_FLOAT, 8) + pose.get(JAVA_LONG, 16));
  }
}
