<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:surveys"
             name="Surveys"
             targetNamespace="urn:example:surveys">

  <namedType name="Survey">
    <type>
      <sequence>
        <element name="Heading" identifier="title" type="asnx:UTF8String"/>
        <attribute name="year" type="asnx:INTEGER"/>
        <group name="place">
          <type>
            <sequence>
              <element name="town" type="asnx:UTF8String"/>
            </sequence>
          </type>
        </group>
        <element ref="tns:author"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Answer">
    <type>
      <union>
        <member name="count" type="asnx:INTEGER"/>
        <member name="word" type="asnx:UTF8String"/>
      </union>
    </type>
  </namedType>

  <namedType name="Height">
    <type>
      <sequence>
        <simpleContent name="metres" type="asnx:REAL"/>
      </sequence>
    </type>
  </namedType>

  <element name="author" type="asnx:UTF8String"/>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <name conversion="uppercased"/>
        <target>
          <components>
            <attribute name="year"/>
            <element name="Heading"/>
            <group name="place"/>
            <element name="tns:author"/>
            <in type="tns:Survey"/>
          </components>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <name conversion="lowercased"/>
        <target>
          <components>
            <member name="word"/>
            <in type="tns:Answer"/>
          </components>
        </target>
        <target>
          <components>
            <simpleContent name="metres"/>
            <in type="tns:Height"/>
          </components>
        </target>
        <target>
          <components>
            <element name="town"/>
            <in type="tns:Survey">
              <component>place</component>
            </in>
          </components>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <name conversion="capitalized"/>
        <target>
          <components>
            <allTextuallyPresent/>
            <in type="tns:Survey"/>
          </components>
        </target>
        <target>
          <components>
            <allFirstLevel/>
            <in type="tns:Survey">
              <component>place</component>
            </in>
          </components>
        </target>
        <target>
          <components>
            <allFirstLevel/>
            <in>
              <allTypes/>
            </in>
          </components>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
