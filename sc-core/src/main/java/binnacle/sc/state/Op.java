package binnacle.sc.state;

/** Every GL call. */
public enum Op {
    BEGIN("glBegin", Group.DRAW, "e"),
    END("glEnd", Group.VERTEX, ""),
    VERTEX_2F("glVertex2f", Group.VERTEX, "ff"),
    VERTEX_2FV("glVertex2fv", Group.VERTEX, "v"),
    VERTEX_3F("glVertex3f", Group.VERTEX, "fff"),
    VERTEX_3FV("glVertex3fv", Group.VERTEX, "v"),
    COLOR_3F("glColor3f", Group.VERTEX, "fff", true),
    COLOR_4F("glColor4f", Group.VERTEX, "ffff"),
    COLOR_4FV("glColor4fv", Group.VERTEX, "v"),
    COLOR_4UB("glColor4ub", Group.VERTEX, "iiii"),
    NORMAL_3F("glNormal3f", Group.VERTEX, "fff"),
    NORMAL_3FV("glNormal3fv", Group.VERTEX, "v"),
    TEX_COORD_2F("glTexCoord2f", Group.VERTEX, "ff", true),
    MULTI_TEX_COORD_2F("glMultiTexCoord2f", Group.VERTEX, "eff"),
    MULTI_TEX_COORD_2FV("glMultiTexCoord2fv", Group.VERTEX, "ev"),
    VERTEX_POINTER("glVertexPointer", Group.POINTER, "ieip"),
    NORMAL_POINTER("glNormalPointer", Group.POINTER, "eip"),
    COLOR_POINTER("glColorPointer", Group.POINTER, "ieip"),
    TEX_COORD_POINTER("glTexCoordPointer", Group.POINTER, "ieip"),
    ENABLE_CLIENT_STATE("glEnableClientState", Group.CLIENT, "e"),
    DISABLE_CLIENT_STATE("glDisableClientState", Group.CLIENT, "e"),
    CLIENT_ACTIVE_TEXTURE("glClientActiveTexture", Group.CLIENT, "e"),
    DRAW_ARRAYS("glDrawArrays", Group.DRAW, "eii"),
    DRAW_ELEMENTS("glDrawElements", Group.DRAW, "eiep"),
    MATRIX_MODE("glMatrixMode", Group.TRANSFORM, "e"),
    LOAD_IDENTITY("glLoadIdentity", Group.TRANSFORM, ""),
    LOAD_MATRIXF("glLoadMatrixf", Group.TRANSFORM, "v"),
    MULT_MATRIXF("glMultMatrixf", Group.TRANSFORM, "v"),
    PUSH_MATRIX("glPushMatrix", Group.TRANSFORM, ""),
    POP_MATRIX("glPopMatrix", Group.TRANSFORM, ""),
    ROTATEF("glRotatef", Group.TRANSFORM, "ffff"),
    SCALEF("glScalef", Group.TRANSFORM, "fff"),
    TRANSLATEF("glTranslatef", Group.TRANSFORM, "fff"),
    FRUSTUMF("glFrustumf", Group.TRANSFORM, "ffffff"),
    ORTHOF("glOrthof", Group.TRANSFORM, "ffffff"),
    VIEWPORT("glViewport", Group.RASTER, "iiii"),
    DEPTH_RANGEF("glDepthRangef", Group.TRANSFORM, "ff"),
    LIGHTFV("glLightfv", Group.LIGHTING, "eev"),
    LIGHT_MODELFV("glLightModelfv", Group.LIGHTING, "ev"),
    MATERIALF("glMaterialf", Group.VERTEX, "eef"),
    MATERIALFV("glMaterialfv", Group.VERTEX, "eev"),
    ENABLE("glEnable", Group.RASTER, "e"),
    DISABLE("glDisable", Group.RASTER, "e"),
    HINT("glHint", Group.RASTER, "ee"),
    SHADE_MODEL("glShadeModel", Group.RASTER, "e"),
    FRONT_FACE("glFrontFace", Group.RASTER, "e"),
    CULL_FACE("glCullFace", Group.RASTER, "e"),
    POINT_SIZE("glPointSize", Group.RASTER, "f"),
    LINE_WIDTH("glLineWidth", Group.RASTER, "f"),
    LINE_STIPPLE("glLineStipple", Group.RASTER, "ii"),
    POLYGON_STIPPLE("glPolygonStipple", Group.RASTER, "p"),
    POLYGON_OFFSET("glPolygonOffset", Group.RASTER, "ff"),
    FOGF("glFogf", Group.RASTER, "ef", true),
    FOGI("glFogi", Group.RASTER, "ei", true),
    FOGFV("glFogfv", Group.RASTER, "ev", true),
    SCISSOR("glScissor", Group.FRAGMENT, "iiii"),
    ALPHA_FUNC("glAlphaFunc", Group.FRAGMENT, "ef"),
    STENCIL_FUNC("glStencilFunc", Group.FRAGMENT, "eii"),
    STENCIL_OP("glStencilOp", Group.FRAGMENT, "eee"),
    STENCIL_MASK("glStencilMask", Group.FRAGMENT, "i"),
    DEPTH_FUNC("glDepthFunc", Group.FRAGMENT, "e"),
    DEPTH_MASK("glDepthMask", Group.FRAGMENT, "b"),
    BLEND_FUNC("glBlendFunc", Group.FRAGMENT, "ee"),
    COLOR_MASK("glColorMask", Group.FRAGMENT, "bbbb"),
    CLEAR_COLOR("glClearColor", Group.FRAGMENT, "ffff"),
    CLEAR_DEPTHF("glClearDepthf", Group.FRAGMENT, "f"),
    CLEAR_STENCIL("glClearStencil", Group.FRAGMENT, "i"),
    CLEAR("glClear", Group.DRAW, "m"),
    PIXEL_STOREI("glPixelStorei", Group.CLIENT, "ei"),
    ACTIVE_TEXTURE("glActiveTexture", Group.TEXTURE, "e"),
    GEN_TEXTURES("glGenTextures", Group.QUERY, "io"),
    BIND_TEXTURE("glBindTexture", Group.TEXTURE, "ei"),
    TEX_IMAGE_2D("glTexImage2D", Group.TEXTURE, "eieiiieep"),
    TEX_SUB_IMAGE_2D("glTexSubImage2D", Group.TEXTURE, "eiiiiieep"),
    TEX_PARAMETERI("glTexParameteri", Group.TEXTURE, "eee"),
    TEX_ENVI("glTexEnvi", Group.TEXTURE, "eee"),
    TEX_ENVFV("glTexEnvfv", Group.TEXTURE, "eev"),
    COLOR_TABLE("glColorTableEXT", Group.TEXTURE, "eeieep"),
    COLOR_SUB_TABLE("glColorSubTableEXT", Group.TEXTURE, "eiieep"),
    RASTER_POS_3F("glRasterPos3f", Group.DRAW, "fff"),
    BITMAP("glBitmap", Group.DRAW, "iiffffp"),
    DRAW_PIXELS("glDrawPixels", Group.DRAW, "iieep"),
    COPY_PIXELS("glCopyPixels", Group.DRAW, "iiiie"),
    READ_PIXELS("glReadPixels", Group.QUERY, "iiiieeo"),
    GEN_LISTS("glGenLists", Group.QUERY, "i"),
    NEW_LIST("glNewList", Group.LIST, "ie"),
    END_LIST("glEndList", Group.LIST, ""),
    LIST_BASE("glListBase", Group.CALL, "i"),
    CALL_LIST("glCallList", Group.CALL, "i", true),
    CALL_LISTS("glCallLists", Group.CALL, "iep"),
    FLUSH("glFlush", Group.CLIENT, ""),
    FINISH("glFinish", Group.CLIENT, ""),
    GET_ERROR("glGetError", Group.QUERY, ""),
    IS_ENABLED("glIsEnabled", Group.QUERY, "e"),
    GET_BOOLEANV("glGetBooleanv", Group.QUERY, "eo"),
    GET_INTEGERV("glGetIntegerv", Group.QUERY, "eo"),
    GET_FLOATV("glGetFloatv", Group.QUERY, "eo"),
    GET_LIGHTFV("glGetLightfv", Group.QUERY, "eeo"),
    GET_MATERIALFV("glGetMaterialfv", Group.QUERY, "eeo"),
    GET_TEX_ENVFV("glGetTexEnvfv", Group.QUERY, "eeo"),
    GET_TEX_ENVIV("glGetTexEnviv", Group.QUERY, "eeo"),
    GET_TEX_PARAMETERIV("glGetTexParameteriv", Group.QUERY, "eeo"),
    GET_COLOR_TABLE("glGetColorTableEXT", Group.QUERY, "eeeo"),
    GET_COLOR_TABLE_PARAMETERIV("glGetColorTableParameterivEXT", Group.QUERY, "eeo"),
    GET_POLYGON_STIPPLE("glGetPolygonStipple", Group.QUERY, "o"),
    GET_POINTERV("glGetPointerv", Group.QUERY, "e"),
    GET_STRING("glGetString", Group.QUERY, "e"),

    // Functions of the context. They are named here for errors alone, and are neither listed nor reported.
    MARK_DRAWS("markDraws", Group.CLIENT, ""),
    MARK_REGION("markRegion", Group.CLIENT, ""),
    USE_PROGRAM("useProgram", Group.CLIENT, ""),
    SET_UNIFORM("setUniform", Group.CLIENT, ""),
    SET_UNIFORMS("setUniforms", Group.CLIENT, ""),
    DRAW_PRIMITIVES("drawPrimitives", Group.CLIENT, ""),
    FILL("fill", Group.CLIENT, ""),
    RECONSTRUCT("reconstruct", Group.CLIENT, ""),
    COPY_TO_TEXTURE("copyToTexture", Group.CLIENT, "");

    /** Which part of the state a call belongs to. */
    enum Group {
        VERTEX,
        DRAW,
        TRANSFORM,
        LIGHTING,
        RASTER,
        FRAGMENT,
        TEXTURE,
        CALL,
        // These run at once, even while a list is being recorded.
        POINTER,
        CLIENT,
        LIST,
        QUERY
    }

    final String glName;
    final Group group;

    /** A letter an argument: enum, integer, mask, boolean, float, vector of floats, pointer or output. */
    final String signature;

    final boolean beyondProfile;
    final boolean isListed;
    final boolean readsData;

    Op(String glName, Group group, String signature) {
        this(glName, group, signature, false);
    }

    Op(String glName, Group group, String signature, boolean beyondProfile) {
        this.glName = glName;
        this.group = group;
        this.signature = signature;
        this.beyondProfile = beyondProfile;
        isListed = group.compareTo(Group.POINTER) < 0;
        readsData = isListed && (signature.endsWith("v") || signature.endsWith("p"));
    }

    boolean isLegalInPrimitive() {
        return group == Group.VERTEX || this == CALL_LIST || this == CALL_LISTS;
    }
}
