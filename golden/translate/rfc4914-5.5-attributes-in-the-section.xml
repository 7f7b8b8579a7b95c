<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Empty">

  <namedType name="ByPath">
    <type>
      <sequence>
        <element name="n" type="asnx:INTEGER"/>
        <element name="r" type="asnx:REAL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="ByList">
    <type>
      <sequence>
        <element name="n" type="asnx:INTEGER"/>
        <element name="r" type="asnx:REAL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="ByAll">
    <type>
      <sequence>
        <element name="n">
          <type>
            <prefixed type="asnx:INTEGER">
              <XER>
                <not-attribute/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="r" type="asnx:REAL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="ByType">
    <type>
      <sequence>
        <element name="n" type="asnx:INTEGER"/>
        <element name="r" type="Ratio"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="ByName">
    <type>
      <prefixed>
        <XER>
          <defaultForEmpty literalValue="5"/>
        </XER>
        <type>
          <sequence>
            <element name="n" type="asnx:INTEGER"/>
            <element name="ratio" type="asnx:REAL"/>
          </sequence>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Ratio" type="asnx:REAL"/>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <defaultForEmpty literalValue="5"/>
        <target type="ByPath"/>
      </targettedInstruction>
      <targettedInstruction>
        <defaultForEmpty literalValue="5"/>
        <target type="ByList"/>
      </targettedInstruction>
      <targettedInstruction>
        <defaultForEmpty literalValue="5"/>
        <target type="ByAll"/>
      </targettedInstruction>
      <targettedInstruction>
        <defaultForEmpty literalValue="5"/>
        <target type="ByType"/>
      </targettedInstruction>
      <targettedInstruction>
        <attribute/>
        <target type="ByPath">
          <component>r</component>
        </target>
        <target>
          <components>
            <element name="r"/>
            <in type="ByList"/>
          </components>
        </target>
        <target>
          <components>
            <allTextuallyPresent/>
            <in type="ByAll"/>
          </components>
        </target>
        <target type="Ratio"/>
        <target>
          <components>
            <element name="ratio"/>
            <in>
              <allTypes/>
            </in>
          </components>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
