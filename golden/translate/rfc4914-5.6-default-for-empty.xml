<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Blanks">

  <namedValue name="usual" type="asnx:INTEGER" literalValue="3"/>

  <namedType name="Literal">
    <type>
      <prefixed type="asnx:BOOLEAN">
        <XER>
          <defaultForEmpty literalValue="true"/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Reference">
    <type>
      <prefixed type="asnx:INTEGER">
        <XER>
          <defaultForEmpty value="usual"/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Structure">
    <type>
      <prefixed>
        <XER>
          <defaultForEmpty>
            <literalValue>
              <text>none</text>
            </literalValue>
          </defaultForEmpty>
        </XER>
        <type>
          <sequence>
            <element name="text" type="asnx:UTF8String"/>
          </sequence>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Form">
    <type>
      <sequence>
        <element name="mood">
          <type>
            <enumerated>
              <enumeration name="CALM" identifier="calm"/>
              <enumeration name="CROSS" identifier="cross"/>
            </enumerated>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <defaultForEmpty literalValue="CROSS"/>
        <target type="Form">
          <component>mood</component>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
